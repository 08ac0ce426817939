package io.skyline.internal.live;

import io.skyline.internal.sort.Words;
import java.util.Arrays;

/** A list of rows to split at medians, without the garbage that the JDK's sorts can make. */
final class MedianFinder {
  private int[] rows = {};
  private long[] keys = {};
  private int size;
  private long draws;

  void grow(int capacity) {
    rows = Arrays.copyOf(rows, capacity);
    keys = Arrays.copyOf(keys, capacity);
  }

  void clear() {
    size = 0;
  }

  void add(int row) {
    rows[size++] = row;
  }

  int size() {
    return size;
  }

  int row(int position) {
    return rows[position];
  }

  /** Fetches the keys of a range in one dimension, and returns whether any two differ. */
  boolean load(RowPool pool, int dimension, int from, int to) {
    long differences = 0;
    for (int i = from; i < to; i++) {
      keys[i] = pool.key(rows[i], dimension);
      differences |= keys[i] ^ keys[from];
    }
    return differences != 0;
  }

  /** Orders a loaded range around one position, as sorting would, and returns the key there. */
  long select(int from, int to, int position) {
    int low = from;
    int high = to;
    while (high - low > 1) {
      long pivot = keys[low + (int) (((Words.mix(++draws) >>> 32) * (high - low)) >>> 32)];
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
    return keys[position];
  }

  /** Moves the keys below a bound to the front, with no branch to mispredict; returns their end. */
  private int moveBelow(long bound, int from, int to) {
    int end = from;
    for (int i = from; i < to; i++) {
      long key = keys[i];
      int row = rows[i];
      keys[i] = keys[end];
      rows[i] = rows[end];
      keys[end] = key;
      rows[end] = row;
      end += (int) (Words.signOfLess(key, bound) >>> 63);
    }
    return end;
  }
}
