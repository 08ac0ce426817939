package io.skyline.internal.live;

import io.skyline.internal.sort.Words;

/** A list of points to split at medians, without the garbage that the JDK's sorts can make. */
final class MedianFinder {
  private final Ints points;
  private final Longs keys;
  private int size;
  private long draws;

  MedianFinder(Storage storage) {
    points = storage.newInts();
    keys = storage.newLongs();
  }

  void grow(int capacity) {
    points.grow(capacity);
    keys.grow(capacity);
  }

  void clear() {
    size = 0;
  }

  void add(int point) {
    points.set(size++, point);
  }

  int size() {
    return size;
  }

  int point(int position) {
    return points.get(position);
  }

  /** Fetches the keys of a range in one dimension, and returns whether any two differ. */
  boolean load(PointKeys source, int dimension, int from, int to) {
    long differences = 0;
    for (int i = from; i < to; i++) {
      keys.set(i, source.key(points.get(i), dimension));
      differences |= keys.get(i) ^ keys.get(from);
    }
    return differences != 0;
  }

  /** Orders a loaded range around one position, as sorting would, and returns the key there. */
  long select(int from, int to, int position) {
    int low = from;
    int high = to;
    while (high - low > 1) {
      long pivot = keys.get(low + (int) (((Words.mix(++draws) >>> 32) * (high - low)) >>> 32));
      int less = moveBelow(pivot, low, high);
      if (position < less) {
        high = less;
      } else if (less > low) {
        low = less;
      } else {
        // The pivot is the least key. Passing all its equals at once keeps ties linear.
        low = pivot == Long.MAX_VALUE ? high : moveBelow(pivot + 1, low, high);
        if (position < low) {
          break;
        }
      }
    }
    return keys.get(position);
  }

  /** Moves the keys below a bound to the front, with no branch to mispredict; returns their end. */
  private int moveBelow(long bound, int from, int to) {
    int end = from;
    for (int i = from; i < to; i++) {
      long key = keys.get(i);
      int point = points.get(i);
      keys.set(i, keys.get(end));
      points.set(i, points.get(end));
      keys.set(end, key);
      points.set(end, point);
      end += (int) (Words.signOfLess(key, bound) >>> 63);
    }
    return end;
  }
}
