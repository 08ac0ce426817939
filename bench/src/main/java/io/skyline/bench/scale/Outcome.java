package io.skyline.bench.scale;

import io.skyline.bench.BenchException;

/**
 * What a step measured. It travels from the step's JVM as one line.
 *
 * @param digest a hash of what the step computed, to compare with another way of computing it
 * @param peakResidentBytes 0 where the system does not tell
 */
record Outcome(
    double millis,
    double repeatedMillis,
    double firstRowMillis,
    long digest,
    long peakHeapBytes,
    long peakResidentBytes,
    String remark) {

  /** Returns an outcome with this JVM's peak memory so far. */
  static Outcome of(double millis, double repeated, double firstRow, long digest, String remark) {
    return new Outcome(
        millis, repeated, firstRow, digest, PeakMemory.heap(), PeakMemory.resident(), remark);
  }

  static Outcome of(double millis, long digest, String remark) {
    return of(millis, Double.NaN, Double.NaN, digest, remark);
  }

  static Outcome parse(String line) {
    String[] parts = line.split("\t", -1);
    return new Outcome(
        Double.parseDouble(parts[0]),
        Double.parseDouble(parts[1]),
        Double.parseDouble(parts[2]),
        Long.parseLong(parts[3]),
        Long.parseLong(parts[4]),
        Long.parseLong(parts[5]),
        parts[6]);
  }

  String toLine() {
    return "%s\t%s\t%s\t%s\t%s\t%s\t%s"
        .formatted(
            millis,
            repeatedMillis,
            firstRowMillis,
            digest,
            peakHeapBytes,
            peakResidentBytes,
            remark);
  }

  void requireSameResult(Outcome other) {
    if (digest != other.digest) {
      throw new BenchException("Two results differ: " + remark + ", and " + other.remark + ".");
    }
  }
}
