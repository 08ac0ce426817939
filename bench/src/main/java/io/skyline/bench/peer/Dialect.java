package io.skyline.bench.peer;

import java.util.regex.Pattern;

/** The lines by which a peer says that it has loaded its input, a run's time and its result. */
enum Dialect {
  /** {@code loaded}, then {@code SIZE MILLISECONDS} for each run. */
  PLAIN("loaded", "\\d+ (\\d+(?:\\.\\d+)?)", "(\\d+) \\d+(?:\\.\\d+)?"),

  /** SkyBench's {@code -v}, the only mode in which it prints a size. It times the same code. */
  SKYBENCH("#0: .*", "runtime: (\\d+) msec.*", "\\|skyline\\| = (\\d+) .*");

  private final Pattern loaded;
  private final Pattern millis;
  private final Pattern size;

  Dialect(String loaded, String millis, String size) {
    this.loaded = Pattern.compile(loaded);
    this.millis = Pattern.compile(millis);
    this.size = Pattern.compile(size);
  }

  Transcript newTranscript() {
    return new Transcript(loaded, millis, size);
  }
}
