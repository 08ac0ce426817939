package io.skyline.internal.live;

import io.skyline.internal.key.Keys;

/** An offered row, aimed at the points that are nowhere worse than it, or nowhere better. */
final class Aim {
  private final Codec codec;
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
  Aim(Codec codec, int corner) {
    this.codec = codec;
    this.guards = codec.guards();
    this.wanted = corner == NodeBounds.LOW ? 0 : guards;
    this.corner = corner;
  }

  void aim(long[] rowKeys, long rowCode) {
    keys = rowKeys;
    code = rowCode;
    // A lane then carries into its guard if its bin is above ours (LOW), or at least ours (HIGH).
    addend = (corner == NodeBounds.LOW ? codec.highest() : guards) - rowCode;
  }

  /** Returns the corner of a box that decides whether the box can hold a match. */
  int corner() {
    return corner;
  }

  long code() {
    return code;
  }

  /** Returns 1 if a point with this code may match, or else 0, without a branch. */
  int admits(long other) {
    return Long.numberOfTrailingZeros(((other + addend) & guards) ^ wanted) >>> 6;
  }

  /** Returns the first position in a range whose code may match, or the end of the range. */
  int next(long[] codes, int from, int to) {
    for (int i = from; i < to; i++) {
      if (((codes[i] + addend) & guards) == wanted) {
        return i;
      }
    }
    return to;
  }

  /** Returns whether the point whose keys start at this offset matches, exactly. */
  boolean matches(long[] others, int offset) {
    long flip = -corner;
    long signs = 0;
    for (int i = 0; i < keys.length; i++) {
      signs |= Keys.signOfLess(keys[i] ^ flip, others[offset + i] ^ flip);
    }
    return signs >= 0;
  }
}
