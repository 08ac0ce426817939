package io.skyline.internal.sdi;

import io.skyline.internal.runtime.Scratch;

/**
 * The best stop line so far (Definition 5): for one skyline tuple, the end of its block in every
 * index. The best has the lowest greatest offset, then the lowest mean.
 */
final class StopLine {
  private static final long NONE = Long.MAX_VALUE;

  private long[] blockEnds = new long[0];
  private long[] offered = new long[0];
  private int dims;
  private long greatest;
  private long sum;

  void clear(int dims) {
    this.dims = dims;
    blockEnds = Scratch.atLeast(blockEnds, dims);
    offered = Scratch.atLeast(offered, dims);
    greatest = NONE;
  }

  /** Takes a skyline tuple's line and returns true, if it is better. */
  boolean offer(IndexedTuples tuples, long[] keys) {
    long offeredGreatest = 0;
    long offeredSum = 0;
    for (int dim = 0; dim < dims && offeredGreatest <= greatest; dim++) {
      offered[dim] = tuples.index(dim).firstAbove(keys[dim], 0, tuples.size());
      offeredGreatest = Math.max(offeredGreatest, offered[dim]);
      offeredSum += offered[dim];
    }
    if (offeredGreatest > greatest || (offeredGreatest == greatest && offeredSum >= sum)) {
      return false;
    }
    greatest = offeredGreatest;
    sum = offeredSum;
    System.arraycopy(offered, 0, blockEnds, 0, dims);
    return true;
  }

  /**
   * Returns whether every stop-line block is finished, as Theorem 2 needs. Algorithm 1 as printed
   * stops at the line's entries, and loses the duplicates of the stop tuple.
   */
  boolean isPassed(long[] offsets) {
    boolean passed = greatest != NONE;
    for (int dim = 0; passed && dim < dims; dim++) {
      passed = offsets[dim] >= blockEnds[dim];
    }
    return passed;
  }

  /** Returns how many entries lie beyond the line, in indexes of this size. */
  long covered(long size) {
    return size * dims - sum;
  }
}
