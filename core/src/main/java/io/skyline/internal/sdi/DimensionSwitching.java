package io.skyline.internal.sdi;

/** When the range search moves on to the next index. */
public enum DimensionSwitching {
  /** After every block. */
  BREADTH_FIRST,
  /** After a block with no new skyline tuple. */
  DEPTH_FIRST;

  boolean switchesAfter(boolean foundNewTuple) {
    return this == BREADTH_FIRST || !foundNewTuple;
  }
}
