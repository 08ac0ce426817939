package io.skyline.internal.live;

import io.skyline.internal.bitmap.PackedRanks;
import java.util.Arrays;

/** The bounding box of each tree node: two corners, each as exact keys and as a code. */
final class NodeBounds {
  static final int LOW = 0;
  static final int HIGH = 1;

  private final int dimensions;
  private final PackedRanks layout;
  private long[] keys = {};
  private long[] lows = {};
  private long[] highs = {};
  private boolean[] thin = {};

  NodeBounds(int dimensions, PackedRanks layout) {
    this.dimensions = dimensions;
    this.layout = layout;
  }

  void grow(int nodes) {
    keys = Arrays.copyOf(keys, 2 * nodes * dimensions);
    lows = Arrays.copyOf(lows, nodes);
    highs = Arrays.copyOf(highs, nodes);
    thin = Arrays.copyOf(thin, nodes);
  }

  void empty(int node) {
    Arrays.fill(keys, offset(node, LOW), offset(node, HIGH), Long.MAX_VALUE);
    Arrays.fill(keys, offset(node, HIGH), offset(node, HIGH) + dimensions, Long.MIN_VALUE);
    setCodes(node, layout.highest(), 0);
  }

  /** Sets a box's codes to the least and the most of a range. */
  void fitCodes(int node, long[] pointCodes, int from, int to) {
    long low = layout.highest();
    long high = 0;
    for (int i = from; i < to; i++) {
      low = layout.min(low, pointCodes[i]);
      high = layout.max(high, pointCodes[i]);
    }
    setCodes(node, low, high);
  }

  /** Sets a box's keys in one dimension to the least and the most of a range of rows. */
  void fitKeys(int node, int dimension, RowPool pool, int[] rows, int from, int to) {
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    for (int i = from; i < to; i++) {
      long key = pool.key(rows[i], dimension);
      least = Math.min(least, key);
      most = Math.max(most, key);
    }
    keys[offset(node, LOW) + dimension] = least;
    keys[offset(node, HIGH) + dimension] = most;
  }

  boolean hasFaceAt(int node, int dimension, long key) {
    return keys[offset(node, LOW) + dimension] == key
        || keys[offset(node, HIGH) + dimension] == key;
  }

  /** Widens a box to hold a point, and returns whether it had to. */
  boolean include(int node, long[] point, long code) {
    int low = offset(node, LOW);
    int high = offset(node, HIGH);
    long changes = 0;
    for (int i = 0; i < dimensions; i++) {
      long least = Math.min(keys[low + i], point[i]);
      long most = Math.max(keys[high + i], point[i]);
      changes |= (least ^ keys[low + i]) | (most ^ keys[high + i]);
      keys[low + i] = least;
      keys[high + i] = most;
    }
    setCodes(node, layout.min(lows[node], code), layout.max(highs[node], code));
    return changes != 0;
  }

  /** Sets a box to the union of two. */
  void unite(int node, int left, int right) {
    for (int i = 0; i < dimensions; i++) {
      keys[offset(node, LOW) + i] =
          Math.min(keys[offset(left, LOW) + i], keys[offset(right, LOW) + i]);
      keys[offset(node, HIGH) + i] =
          Math.max(keys[offset(left, HIGH) + i], keys[offset(right, HIGH) + i]);
    }
    setCodes(node, layout.min(lows[left], lows[right]), layout.max(highs[left], highs[right]));
  }

  /** Returns the codes of one corner of all boxes. */
  long[] codes(int corner) {
    return corner == LOW ? lows : highs;
  }

  /** Returns, for each box, whether it lies within a single bin of some dimension. */
  boolean[] thin() {
    return thin;
  }

  /**
   * Returns whether keys rule out a box that its codes admit. They are asked only if the box lies
   * within the offered row's own bin, where codes cannot tell. Rows beyond the range that the bins
   * were fitted to are such a case.
   */
  boolean keysRuleOut(int node, RowMatcher matcher) {
    return layout.hasZeroLane((lows[node] ^ highs[node]) | (lows[node] ^ matcher.code()))
        && !matcher.matches(keys, offset(node, matcher.corner()));
  }

  private void setCodes(int node, long low, long high) {
    lows[node] = low;
    highs[node] = high;
    thin[node] = layout.hasZeroLane(low ^ high);
  }

  private int offset(int node, int corner) {
    return (2 * node + corner) * dimensions;
  }
}
