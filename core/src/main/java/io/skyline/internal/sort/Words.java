package io.skyline.internal.sort;

/** Comparing and scrambling 64-bit words. */
public final class Words {
  private Words() {}

  /**
   * Returns a number that is negative exactly when {@code a < b}. The sign of {@code a - b} says so
   * unless the subtraction overflows, which it does when the operands differ in sign and the
   * difference does not have the sign of {@code a}. The last term flips the sign in just that case.
   */
  public static long signOfLess(long a, long b) {
    long difference = a - b;
    return difference ^ ((a ^ b) & (difference ^ a));
  }

  /** Returns the lesser of two words, with no branch. */
  public static long lesser(long a, long b) {
    return b ^ ((a ^ b) & signOfLess(a, b) >> 63);
  }

  /**
   * Returns the least of the first {@code count} words, or the greatest possible if there is none.
   */
  public static long least(long[] words, int count) {
    long least = Long.MAX_VALUE;
    for (int i = 0; i < count; i++) {
      least = Math.min(least, words[i]);
    }
    return least;
  }

  /**
   * Returns the greatest of the first {@code count} words, or the least possible if there is none.
   */
  public static long greatest(long[] words, int count) {
    long greatest = Long.MIN_VALUE;
    for (int i = 0; i < count; i++) {
      greatest = Math.max(greatest, words[i]);
    }
    return greatest;
  }

  /** Scrambles a word one-to-one, for hashing and for repeatable sampling. */
  public static long mix(long word) {
    long mixed = (word ^ (word >>> 32)) * 0x9E37_79B9_7F4A_7C15L;
    mixed = (mixed ^ (mixed >>> 29)) * 0xBF58_476D_1CE4_E5B9L;
    return mixed ^ (mixed >>> 32);
  }

  /** Returns a repeatable random offset in the {@code index}-th of equal parts of a range. */
  public static long sampleOffset(long index, long parts, long size) {
    long stretch = size / parts;
    long start = index * stretch + Math.min(index, size % parts);
    return Math.min(size - 1, start + Math.multiplyHigh(mix(index + 1) >>> 1, 2 * stretch));
  }
}
