package io.skyline.internal.key;

import io.skyline.ColumnType;

/** Maps values to signed longs of the same order. */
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

  /** Returns a number that is negative exactly when {@code a < b}, with no branch or overflow. */
  public static long signOfLess(long a, long b) {
    long difference = a - b;
    return difference ^ ((a ^ b) & (difference ^ a));
  }

  /** Scrambles a word one-to-one, for hashing and for repeatable sampling. */
  public static long mix(long word) {
    long mixed = (word ^ (word >>> 32)) * 0x9E37_79B9_7F4A_7C15L;
    mixed = (mixed ^ (mixed >>> 29)) * 0xBF58_476D_1CE4_E5B9L;
    return mixed ^ (mixed >>> 32);
  }

  /** Returns a position in the {@code index}-th of {@code parts} equal stretches of a range. */
  public static long samplePosition(long index, long parts, long size) {
    long stretch = size / parts;
    long start = index * stretch + Math.min(index, size % parts);
    return start + Math.multiplyHigh(mix(index + 1) >>> 1, 2 * stretch);
  }
}
