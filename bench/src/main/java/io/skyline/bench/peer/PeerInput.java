package io.skyline.bench.peer;

import java.nio.file.Path;

/** A header-less CSV file that every program is given, with its shape. */
public record PeerInput(Path file, int rows, int dims) {
  /** Past this many columns, most runs take seconds. */
  private static final int QUICK_DIMS = 8;

  /** Returns how many warm runs are timed, of Skyline and of a peer alike. */
  public int timedRuns() {
    return dims > QUICK_DIMS ? 3 : 9;
  }
}
