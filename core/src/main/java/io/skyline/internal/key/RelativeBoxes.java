package io.skyline.internal.key;

/**
 * The boxes of a relative epsilon, {@code floor(ln(value) / step)}, where the step is {@code ln(1 +
 * share)}. They are mirrored below zero, and zero has a box of its own.
 */
final class RelativeBoxes {
  /** No double but zero has a logarithm as low as minus this. */
  private static final double LOG_BOUND = 746;

  private RelativeBoxes() {}

  static double stepOf(double share) {
    return Math.log(1 + share);
  }

  /**
   * Returns the ascending key of a value's box. The boxes of magnitudes are shifted to start above
   * zero, so that the value's sign can mirror them.
   */
  static long key(double value, double step) {
    if (value == 0) {
      return 0;
    }
    double box = Math.floor(Math.log(Math.abs(value)) / step) + Math.ceil(LOG_BOUND / step) + 1;
    return Keys.ofDouble(Double.doubleToRawLongBits(Math.copySign(box, value)));
  }

  /** Returns the distance to the box's best edge in steps, or 0 for zero and the infinities. */
  static double offset(double value, double step, boolean maximized) {
    double steps = Math.log(Math.abs(value)) / step;
    if (!Double.isFinite(steps)) {
      return 0;
    }
    double fromInnerEdge = steps - Math.floor(steps);
    boolean outwardIsBetter = maximized == (value > 0);
    return outwardIsBetter ? 1 - fromInnerEdge : fromInnerEdge;
  }
}
