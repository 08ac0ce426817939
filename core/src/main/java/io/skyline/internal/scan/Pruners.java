package io.skyline.internal.scan;

import io.skyline.internal.bitmap.BitmapTile;
import io.skyline.internal.key.Dominance;
import io.skyline.internal.runtime.Scratch;
import org.jspecify.annotations.Nullable;

/**
 * A few strong rows, strongest first, whose purpose is to drop the rows that they dominate. The
 * prefilter must drop only dominated rows, but need not drop them all.
 */
public final class Pruners {
  /** As many as one line of a bitmap holds. */
  static final int MOST = BitmapTile.LINE_ROWS;

  private long[] keys = new long[0];
  private int[] tieFlags = new int[0];
  private int dims;
  private int count;

  /** Made on first use. Threads that race make equal ones. */
  private volatile @Nullable PrunerTile tile;

  public int count() {
    return count;
  }

  /** Empties it, and makes room for up to {@code most} rows of a sample. */
  void reset(Sample sample, int dims, int most) {
    this.dims = dims;
    count = 0;
    keys = Scratch.atLeast(keys, most * dims);
    tieFlags = Scratch.atLeast(tieFlags, dims);
    for (int dim = 0; dim < dims; dim++) {
      tieFlags[dim] = sample.hasTies(dim) ? 1 : 0;
    }
  }

  void add(Sample sample, int place) {
    for (int dim = 0; dim < dims; dim++) {
      keys[count * dims + dim] = sample.key(place, dim);
    }
    count++;
  }

  int dims() {
    return dims;
  }

  long key(int pruner, int dim) {
    return keys[pruner * dims + dim];
  }

  boolean hasTies(int dim) {
    return tieFlags[dim] != 0;
  }

  boolean dominates(int pruner, long[] rowKeys) {
    return Dominance.dominates(keys, pruner * dims, rowKeys, 0, dims);
  }

  /** Returns their tile. They must not change afterwards. */
  PrunerTile sharedTile() {
    PrunerTile built = tile;
    if (built == null) {
      built = new PrunerTile();
      built.build(this, 1);
      tile = built;
    }
    return built;
  }
}
