package io.skyline.internal.sdi;

import io.skyline.internal.runtime.SearchKind;

/** When the range search moves on to the next index. */
public enum DimensionSwitching {
  /** After every block. */
  BREADTH_FIRST,
  /** After a block with no new skyline tuple. */
  DEPTH_FIRST;

  boolean switchesAfter(boolean foundNewTuple) {
    return this == BREADTH_FIRST || !foundNewTuple;
  }

  public SearchKind kind() {
    return this == BREADTH_FIRST ? SearchKind.SDI_BFS : SearchKind.SDI_DFS;
  }
}
