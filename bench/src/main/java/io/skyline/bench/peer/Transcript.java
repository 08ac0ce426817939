package io.skyline.bench.peer;

import io.skyline.bench.measure.Times;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a peer has printed so far. Lines of any other form are ignored. */
final class Transcript {
  private final Pattern loadedLine;
  private final Pattern millisLine;
  private final Pattern sizeLine;
  private final List<Double> millis = new ArrayList<>();
  private final List<Long> sizes = new ArrayList<>();
  private boolean loaded;
  private String lastLine = "";

  private Transcript(String loadedLine, String millisLine, String sizeLine) {
    this.loadedLine = Pattern.compile(loadedLine);
    this.millisLine = Pattern.compile(millisLine);
    this.sizeLine = Pattern.compile(sizeLine);
  }

  /** Expects {@code loaded}, then {@code SIZE MILLISECONDS} for each run. */
  static Transcript plain() {
    return new Transcript("loaded", "\\d+ (\\d+(?:\\.\\d+)?)", "(\\d+) \\d+(?:\\.\\d+)?");
  }

  /** Expects SkyBench's {@code -v}, the only mode in which it prints a size. */
  static Transcript ofSkyBench() {
    return new Transcript("#0: .*", "runtime: (\\d+) msec.*", "\\|skyline\\| = (\\d+) .*");
  }

  /** Takes a line, and returns whether it ended the loading or a run. */
  boolean accept(String line) {
    lastLine = line.strip();
    Matcher size = sizeLine.matcher(lastLine);
    if (size.matches()) {
      sizes.add(Long.parseLong(size.group(1)));
    }
    Matcher time = millisLine.matcher(lastLine);
    if (time.matches()) {
      millis.add(Double.parseDouble(time.group(1)));
      return true;
    }
    boolean justLoaded = !loaded && loadedLine.matcher(lastLine).matches();
    loaded |= justLoaded;
    return justLoaded;
  }

  /** Returns whether the peer is past its loading and before the end of its last run. */
  boolean isComputing(int runs) {
    return loaded && millis.size() < runs;
  }

  String lastLine() {
    return lastLine;
  }

  /** Returns the runs after the warm-ups, or a failure unless all reported the same size. */
  Attempt attempt(int warmUps, int runs) {
    if (millis.size() != warmUps + runs || sizes.stream().distinct().count() != 1) {
      return Attempt.FAILED;
    }
    double[] timed = millis.stream().skip(warmUps).mapToDouble(Double::doubleValue).toArray();
    return Attempt.finished(Times.of(timed), sizes.get(0));
  }
}
