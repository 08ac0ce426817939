package io.skyline.internal.live;

/** The keys of each point, by its slot. */
final class PointKeys {
  private final int dimensions;
  private final Longs keys;

  PointKeys(Storage storage, int dimensions) {
    this.dimensions = dimensions;
    keys = storage.newLongs();
  }

  int dimensions() {
    return dimensions;
  }

  /**
   * Returns the most points for which the longest arrays, of keys and entries, have int indexes.
   */
  int mostPoints() {
    return Integer.MAX_VALUE / Math.max(dimensions + 1, 8);
  }

  void grow(int slots) {
    keys.grow(slots * dimensions);
  }

  long key(int point, int dimension) {
    return keys.get(point * dimensions + dimension);
  }

  void write(int point, long[] source) {
    for (int dimension = 0; dimension < dimensions; dimension++) {
      keys.set(point * dimensions + dimension, source[dimension]);
    }
  }

  /** Fills an array with a point's keys, and returns it. */
  long[] read(int point, long[] target) {
    for (int dimension = 0; dimension < dimensions; dimension++) {
      target[dimension] = key(point, dimension);
    }
    return target;
  }

  boolean has(int point, long[] others) {
    for (int dimension = 0; dimension < dimensions; dimension++) {
      if (key(point, dimension) != others[dimension]) {
        return false;
      }
    }
    return true;
  }

  boolean covers(int point, long[] others) {
    return keys.covers(point * dimensions, others);
  }

  boolean matches(int point, RowMatcher matcher) {
    return matcher.matches(keys, point * dimensions);
  }
}
