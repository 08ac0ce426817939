package io.skyline.internal.key;

import io.skyline.ColumnType;
import io.skyline.Criterion;

/**
 * Maps values to keys: signed longs where smaller is better.
 *
 * <p>The bits of a double are a sign and a magnitude, and magnitudes order as integers do. So its
 * ascending key is the magnitude, negated if the sign is set. A maximized criterion then
 * complements the key, which reverses the order as negation would, but cannot overflow.
 */
public final class Keys {
  /** The key of a missing value, in either direction. */
  public static final long WORST = Long.MAX_VALUE;

  static final long INFINITY_BITS = 0x7FF0_0000_0000_0000L;

  private Keys() {}

  /** Returns the ascending key of a double's bits: both zeros give 0, and NaN gives WORST. */
  public static long ofDouble(long bits) {
    return ofDouble(bits, 0);
  }

  /**
   * Returns the key of a double's bits, complemented if {@code flip} is -1. It has no branch, so
   * that the JIT vectorizes a loop over it.
   */
  public static long ofDouble(long bits, long flip) {
    long magnitude = bits & Long.MAX_VALUE;
    long sign = bits >> 63;
    long nan = (INFINITY_BITS - magnitude) >> 63;
    return ((((magnitude ^ sign) - sign) ^ flip) | nan) ^ (nan << 63);
  }

  /** Returns the ascending key of a cell. A missing integer keeps its cell. */
  public static long ofCell(ColumnType type, long cell) {
    return type == ColumnType.DOUBLE ? ofDouble(cell) : cell;
  }

  /** Returns the double that has this ascending key. */
  public static double toDouble(long key) {
    return Double.longBitsToDouble(key < 0 ? -key | Long.MIN_VALUE : key);
  }

  /** Returns the word that turns an ascending key into a criterion's by XOR, and back. */
  public static long flipOf(Criterion criterion) {
    return criterion.maximized() ? -1 : 0;
  }
}
