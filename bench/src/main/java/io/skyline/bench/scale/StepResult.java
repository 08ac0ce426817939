package io.skyline.bench.scale;

import io.skyline.SkylineException;
import io.skyline.bench.host.Machine;

/**
 * What a step measured. It travels from the step's JVM as one line.
 *
 * @param againMillis the time of repeating it on an open file, or NaN
 * @param digest a hash of what the step computed, to compare with another way of computing it
 * @param peakResidentBytes 0 where the system does not tell
 */
record StepResult(
    double millis,
    double againMillis,
    long digest,
    long peakHeapBytes,
    long peakResidentBytes,
    String remark) {

  /** Returns a result with this JVM's peak memory so far. */
  static StepResult of(double millis, double again, long digest, String remark) {
    return new StepResult(
        millis,
        again,
        digest,
        Machine.peakHeapBytes(),
        Machine.peakResidentBytes().orElse(0L),
        remark);
  }

  static StepResult of(double millis, long digest, String remark) {
    return of(millis, Double.NaN, digest, remark);
  }

  static StepResult parse(String line) {
    String[] parts = line.split("\t", -1);
    return new StepResult(
        Double.parseDouble(parts[0]),
        Double.parseDouble(parts[1]),
        Long.parseLong(parts[2]),
        Long.parseLong(parts[3]),
        Long.parseLong(parts[4]),
        parts[5]);
  }

  String toLine() {
    return "%s\t%s\t%s\t%s\t%s\t%s"
        .formatted(millis, againMillis, digest, peakHeapBytes, peakResidentBytes, remark);
  }

  void requireSameResult(StepResult other) {
    if (digest != other.digest) {
      throw new SkylineException("Two results differ: " + remark + ", and " + other.remark + ".");
    }
  }
}
