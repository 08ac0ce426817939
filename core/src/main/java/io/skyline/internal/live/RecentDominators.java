package io.skyline.internal.live;

import io.skyline.internal.key.Dominance;

/**
 * Copies of rows that lately dominated an offer, tried before the tree. One that has since been
 * displaced still serves, because whatever displaced it dominates all that it did.
 */
final class RecentDominators {
  private static final int CAPACITY = 256;

  private final PointKeys points;
  private final RankEncoder encoder;
  private final int dimensions;
  private final long[] keys;
  private final Longs codes = Storage.HEAP.newLongs();
  private final boolean[] wonLately = new boolean[CAPACITY];
  private int size;
  private int hand;

  RecentDominators(PointKeys points, RankEncoder encoder) {
    this.points = points;
    this.encoder = encoder;
    dimensions = points.dimensions();
    keys = new long[CAPACITY * dimensions];
    codes.grow(CAPACITY);
  }

  void clear() {
    size = 0;
  }

  boolean dominate(RowMatcher better) {
    for (int i = better.next(codes, 0, size); i < size; i = better.next(codes, i + 1, size)) {
      if (Dominance.dominates(keys, i * dimensions, better.keys(), 0, dimensions)) {
        wonLately[i] = true;
        return true;
      }
    }
    return false;
  }

  /** Adds a row, in place of one that has not won since the hand last passed it. */
  void add(int row) {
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
    for (int dimension = 0; dimension < dimensions; dimension++) {
      keys[place * dimensions + dimension] = points.key(row, dimension);
    }
    codes.set(place, encoder.encode(keys, place * dimensions));
  }

  void recode() {
    for (int i = 0; i < size; i++) {
      codes.set(i, encoder.encode(keys, i * dimensions));
    }
  }
}
