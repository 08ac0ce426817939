package io.skyline.spark.internal.merge;

/** Division that rounds up, which Java 17 lacks. */
final class Rounding {
  private Rounding() {}

  static long divideUp(long dividend, long divisor) {
    return -Math.floorDiv(-dividend, divisor);
  }
}
