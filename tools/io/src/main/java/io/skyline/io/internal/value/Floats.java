package io.skyline.io.internal.value;

import io.skyline.Column;

/** Floating-point numbers of 16 and 32 bits, which widen to doubles exactly. */
public final class Floats {
  private static final int HALF_FRACTION_BITS = 10;
  private static final int HALF_EXPONENT_BIAS = 15;
  private static final int HALF_EXPONENT_MASK = 0x1F;
  private static final int HALF_SIGN = 0x8000;

  /** A column whose doubles may all be widened floats. */
  public interface Widened {
    boolean holdsFloats();
  }

  private Floats() {}

  public static boolean isSingle(Column column) {
    return column instanceof Widened widened && widened.holdsFloats();
  }

  /**
   * Rounds a filter's value as its column was rounded, so that a cell that prints as 0.1 is equal
   * to 0.1. A value that no float is near stays as it is.
   */
  public static Double nearest(Number value) {
    float rounded = value.floatValue();
    return Float.isInfinite(rounded) || rounded == 0 ? value.doubleValue() : (double) rounded;
  }

  /** Returns the IEEE 754 half-precision number in the low 16 bits. */
  public static float ofHalf(int bits) {
    int exponent = (bits >> HALF_FRACTION_BITS) & HALF_EXPONENT_MASK;
    int fraction = bits & ((1 << HALF_FRACTION_BITS) - 1);
    float magnitude;
    if (exponent == HALF_EXPONENT_MASK) {
      magnitude = fraction == 0 ? Float.POSITIVE_INFINITY : Float.NaN;
    } else {
      int digits = exponent == 0 ? fraction : fraction | (1 << HALF_FRACTION_BITS);
      int power = Math.max(1, exponent) - HALF_EXPONENT_BIAS - HALF_FRACTION_BITS;
      magnitude = Math.scalb((float) digits, power);
    }
    return (bits & HALF_SIGN) == 0 ? magnitude : -magnitude;
  }
}
