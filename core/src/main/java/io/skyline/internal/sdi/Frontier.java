package io.skyline.internal.sdi;

import io.skyline.internal.runtime.Scratch;
import java.util.Arrays;

/**
 * How far each index has been read: the value of its last finished block. It tells whether a tuple
 * has been compared, where a flag for each tuple would cost a cache miss.
 */
final class Frontier {
  private long[] lastKeys = new long[0];
  private int[] begun = new int[0];
  private int dims;

  void clear(int dims) {
    this.dims = dims;
    lastKeys = Scratch.atLeast(lastKeys, dims);
    begun = Scratch.atLeast(begun, dims);
    Arrays.fill(begun, 0);
  }

  /** Notes that an index has been read to the end of the block with this key. */
  void pass(int dim, long key) {
    lastKeys[dim] = key;
    begun[dim] = 1;
  }

  /** Returns whether the tuple with these keys has been met in an index other than one. */
  boolean hasPassed(long[] keys, int exceptDim) {
    for (int dim = 0; dim < dims; dim++) {
      if (keys[dim] <= lastKeys[dim] && dim != exceptDim && begun[dim] != 0) {
        return true;
      }
    }
    return false;
  }
}
