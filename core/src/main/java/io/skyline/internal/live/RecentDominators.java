package io.skyline.internal.live;

import io.skyline.internal.key.Dominance;

/**
 * Copies of rows that lately dominated an offer, tried before the tree. One that has since been
 * displaced still serves, because whatever displaced it dominates all that it did.
 */
final class RecentDominators {
  private static final int CAPACITY = 256;

  private final int dimensions;
  private final long[] keys;
  private final long[] codes = new long[CAPACITY];
  private final boolean[] wonLately = new boolean[CAPACITY];
  private int size;
  private int hand;

  RecentDominators(int dimensions) {
    this.dimensions = dimensions;
    this.keys = new long[CAPACITY * dimensions];
  }

  void clear() {
    size = 0;
  }

  boolean dominate(RowMatcher better, long[] rowKeys) {
    for (int i = better.next(codes, 0, size); i < size; i = better.next(codes, i + 1, size)) {
      if (Dominance.dominates(keys, i * dimensions, rowKeys, 0, dimensions)) {
        wonLately[i] = true;
        return true;
      }
    }
    return false;
  }

  /** Adds a row, in place of one that has not won since the hand last passed it. */
  void add(long[] source, int offset, long code) {
    int place = size;
    if (size < CAPACITY) {
      size++;
    } else {
      hand = (hand + 1) % CAPACITY;
      place = hand;
      if (wonLately[place]) {
        wonLately[place] = false;
        return;
      }
    }
    System.arraycopy(source, offset, keys, place * dimensions, dimensions);
    codes[place] = code;
  }

  void recode(RankEncoder encoder) {
    for (int i = 0; i < size; i++) {
      codes[i] = encoder.encode(keys, i * dimensions);
    }
  }
}
