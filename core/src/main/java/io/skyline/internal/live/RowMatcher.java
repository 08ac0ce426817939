package io.skyline.internal.live;

import io.skyline.internal.bitmap.PackedRanks;

/** Finds the points that cover an offered row, or else those that it covers. */
final class RowMatcher {
  private final PackedRanks layout;
  private final long guards;
  private final long wanted;
  private final int corner;
  private long[] keys = {};
  private long code;
  private long addend;

  /**
   * Takes {@link NodeBounds#LOW} to look for better points, or {@link NodeBounds#HIGH} for worse
   * ones.
   */
  RowMatcher(PackedRanks layout, int corner) {
    this.layout = layout;
    this.guards = layout.guards();
    this.wanted = corner == NodeBounds.LOW ? 0 : guards;
    this.corner = corner;
  }

  void aim(long[] rowKeys, long rowCode) {
    keys = rowKeys;
    code = rowCode;
    // A lane then carries into its guard if its bin is above ours (LOW), or at least ours (HIGH).
    addend = (corner == NodeBounds.LOW ? layout.highest() : guards) - rowCode;
  }

  /** Returns the corner of a box that decides whether the box can hold a match. */
  int corner() {
    return corner;
  }

  long[] keys() {
    return keys;
  }

  long code() {
    return code;
  }

  /** Returns 1 if a point with this code may match, or else 0, without a branch. */
  int admits(long other) {
    return Long.numberOfTrailingZeros(((other + addend) & guards) ^ wanted) >>> 6;
  }

  /** Returns the first position in a range whose code may match, or the end of the range. */
  int next(Longs codes, int from, int to) {
    for (int i = from; i < to; i++) {
      if (((codes.get(i) + addend) & guards) == wanted) {
        return i;
      }
    }
    return to;
  }

  /** Returns whether the point whose keys start at this offset matches, exactly. */
  boolean matches(Longs others, int offset) {
    return corner == NodeBounds.LOW
        ? others.covers(offset, keys)
        : others.isCoveredBy(offset, keys);
  }
}
