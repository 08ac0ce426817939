package io.skyline.internal.sort;

/** Keys that never fall as their offsets rise. */
public interface SortedKeys {
  long key(long offset);

  /**
   * Returns the first offset of a range whose key is above this one, or the range's end. It has no
   * branch on a key, since each comparison of a binary search goes either way at random.
   */
  default long firstAbove(long key, long from, long to) {
    long first = from;
    for (long left = to - from; left > 0; left >>>= 1) {
      long half = left - (left >>> 1);
      first += half & ~(Words.signOfLess(key, key(first + half - 1)) >> 63);
    }
    return first;
  }

  /** Returns the first offset of a range whose key is at least this one, or the range's end. */
  default long firstAtLeast(long key, long from, long to) {
    return key == Long.MIN_VALUE ? from : firstAbove(key - 1, from, to);
  }

  /** Returns how many different keys the first {@code count} offsets have. */
  default long countDistinct(long count) {
    long distinct = Math.min(1, count);
    for (long offset = 1; offset < count; offset++) {
      distinct += key(offset) == key(offset - 1) ? 0 : 1;
    }
    return distinct;
  }
}
