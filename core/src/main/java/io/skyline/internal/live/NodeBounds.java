package io.skyline.internal.live;

import io.skyline.internal.bitmap.PackedRanks;

/** The bounding box of each tree node: two corners, each as exact keys and as a code. */
final class NodeBounds {
  static final int LOW = 0;
  static final int HIGH = 1;

  private final int dimensions;
  private final PackedRanks layout;
  private final Longs keys;
  private final Longs lows;
  private final Longs highs;
  private final Ints thin;

  NodeBounds(Storage storage, int dimensions, PackedRanks layout) {
    this.dimensions = dimensions;
    this.layout = layout;
    keys = storage.newLongs();
    lows = storage.newLongs();
    highs = storage.newLongs();
    thin = storage.newInts();
  }

  void grow(int nodes) {
    keys.grow(2 * nodes * dimensions);
    lows.grow(nodes);
    highs.grow(nodes);
    thin.grow(nodes);
  }

  void empty(int node) {
    for (int i = 0; i < dimensions; i++) {
      keys.set(offset(node, LOW) + i, Long.MAX_VALUE);
      keys.set(offset(node, HIGH) + i, Long.MIN_VALUE);
    }
    setCodes(node, layout.highest(), 0);
  }

  /** Sets a box's codes to the least and the most of a range. */
  void fitCodes(int node, Longs pointCodes, int from, int to) {
    long low = layout.highest();
    long high = 0;
    for (int i = from; i < to; i++) {
      low = layout.min(low, pointCodes.get(i));
      high = layout.max(high, pointCodes.get(i));
    }
    setCodes(node, low, high);
  }

  /** Sets a box's keys in one dimension to the least and the most of a range of points. */
  void fitKeys(int node, int dimension, PointKeys source, Ints points, int from, int to) {
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    for (int i = from; i < to; i++) {
      long key = source.key(points.get(i), dimension);
      least = Math.min(least, key);
      most = Math.max(most, key);
    }
    keys.set(offset(node, LOW) + dimension, least);
    keys.set(offset(node, HIGH) + dimension, most);
  }

  boolean hasFaceAt(int node, int dimension, long key) {
    return keys.get(offset(node, LOW) + dimension) == key
        || keys.get(offset(node, HIGH) + dimension) == key;
  }

  /** Widens a box to hold a point, and returns whether it had to. */
  boolean include(int node, long[] point, long code) {
    int low = offset(node, LOW);
    int high = offset(node, HIGH);
    long changes = 0;
    for (int i = 0; i < dimensions; i++) {
      long least = Math.min(keys.get(low + i), point[i]);
      long most = Math.max(keys.get(high + i), point[i]);
      changes |= (least ^ keys.get(low + i)) | (most ^ keys.get(high + i));
      keys.set(low + i, least);
      keys.set(high + i, most);
    }
    setCodes(node, layout.min(lows.get(node), code), layout.max(highs.get(node), code));
    return changes != 0;
  }

  /** Sets a box to the union of two. */
  void unite(int node, int left, int right) {
    for (int i = 0; i < dimensions; i++) {
      keys.set(
          offset(node, LOW) + i,
          Math.min(keys.get(offset(left, LOW) + i), keys.get(offset(right, LOW) + i)));
      keys.set(
          offset(node, HIGH) + i,
          Math.max(keys.get(offset(left, HIGH) + i), keys.get(offset(right, HIGH) + i)));
    }
    setCodes(
        node,
        layout.min(lows.get(left), lows.get(right)),
        layout.max(highs.get(left), highs.get(right)));
  }

  /** Returns the codes of one corner of all boxes. */
  Longs codes(int corner) {
    return corner == LOW ? lows : highs;
  }

  /** Returns, for each box, 1 if it lies within a single bin of some dimension, or else 0. */
  Ints thin() {
    return thin;
  }

  /**
   * Returns whether keys rule out a box that its codes admit. They are asked only if the box lies
   * within the offered row's own bin, where codes cannot tell. Rows beyond the range that the bins
   * were fitted to are such a case.
   */
  boolean keysRuleOut(int node, RowMatcher matcher) {
    return layout.hasZeroLane(
            (lows.get(node) ^ highs.get(node)) | (lows.get(node) ^ matcher.code()))
        && !mayHold(node, matcher);
  }

  /** Returns whether the box can hold a match, by its exact keys. */
  boolean mayHold(int node, RowMatcher matcher) {
    return matcher.matches(keys, offset(node, matcher.corner()));
  }

  /** Fills in the low corner of the part of a box that some keys cover, and returns it. */
  long[] lowCornerBehind(int node, long[] covering, long[] corner) {
    for (int i = 0; i < dimensions; i++) {
      corner[i] = Math.max(covering[i], keys.get(offset(node, LOW) + i));
    }
    return corner;
  }

  private void setCodes(int node, long low, long high) {
    lows.set(node, low);
    highs.set(node, high);
    thin.set(node, layout.hasZeroLane(low ^ high) ? 1 : 0);
  }

  private int offset(int node, int corner) {
    return (2 * node + corner) * dimensions;
  }
}
