package io.skyline.bench.peer;

import io.skyline.bench.measure.Timing;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a peer has printed so far. Lines that its {@link Dialect} does not know are ignored. */
final class Transcript {
  private final Pattern loadedLine;
  private final Pattern millisLine;
  private final Pattern sizeLine;
  private final List<Double> millis = new ArrayList<>();
  private final List<Long> sizes = new ArrayList<>();
  private boolean loaded;
  private String lastLine = "";

  Transcript(Pattern loadedLine, Pattern millisLine, Pattern sizeLine) {
    this.loadedLine = loadedLine;
    this.millisLine = millisLine;
    this.sizeLine = sizeLine;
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

  /** Returns the median run, or a failure unless every run reported and all sizes agree. */
  Outcome outcome(int runs) {
    if (millis.size() != runs || sizes.stream().distinct().count() != 1) {
      return Outcome.FAILED;
    }
    return Outcome.finished(
        Timing.median(millis.stream().mapToDouble(Double::doubleValue).toArray()), sizes.get(0));
  }
}
