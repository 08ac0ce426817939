package io.skyline.internal.sdi;

import io.skyline.internal.key.Context;
import io.skyline.internal.runtime.Bits;
import io.skyline.internal.runtime.Scratch;

/** The entries of an index that share one value (Definition 4), reduced to their skyline by BNL. */
final class IndexBlock {
  private final Context context;
  private final Window skyline;
  private long[] row = new long[0];

  IndexBlock(Context context) {
    this.context = context;
    skyline = new Window(context);
  }

  /**
   * Reads the block that starts at an offset, and returns where it ends. It leaves out the tuples
   * known to be dominated, and moves the frontier past the block.
   */
  long read(IndexedTuples tuples, int dim, long start, Frontier frontier, Bits inSkyline) {
    skyline.clear(tuples.dims());
    row = Scratch.atLeast(row, tuples.dims() + 1);
    long key = tuples.key(dim, start);
    long offset = start;
    for (; offset < tuples.size() && tuples.key(dim, offset) == key; offset++) {
      context.workers().checkCancelled(offset);
      long tuple = tuples.tuple(dim, offset);
      if (tuples.read(dim, offset, row)
          && (!frontier.hasPassed(row, dim) || inSkyline.get(tuple))) {
        row[tuples.dims()] = tuple;
        skyline.offer(row);
      }
    }
    frontier.pass(dim, key);
    return offset;
  }

  /** Returns the block skyline. */
  Window skyline() {
    return skyline;
  }
}
