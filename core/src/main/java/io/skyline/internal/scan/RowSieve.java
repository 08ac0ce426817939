package io.skyline.internal.scan;

import io.skyline.internal.bitmap.BitmapTile;

/**
 * One thread's arrays for trying {@link Pruners} on rows that come one at a time, and perhaps each
 * from another group. Threads may share the pruners.
 */
public final class RowSieve {
  /**
   * A tile takes 5 KB, plus 10 KB for each dimension, which thousands of groups with few pruners
   * cannot afford.
   */
  private static final int FEWEST_TILED_PRUNERS = 32;

  private final int[][] bitmaps;
  private final int[] binSums = {0};
  private final int[] onlyPlace = {0};
  private final long[] hits = new long[BitmapTile.LINE_WORDS];

  public RowSieve(int dims) {
    bitmaps = new int[dims][1];
  }

  /** Returns true only if a pruner dominates these keys. It may miss one that barely does. */
  public boolean drops(Pruners pruners, long[] keys) {
    boolean tiled = pruners.count() >= FEWEST_TILED_PRUNERS;
    // On easy data the strongest alone settles most rows.
    for (int pruner = 0; pruner < (tiled ? 1 : pruners.count()); pruner++) {
      if (pruners.dominates(pruner, keys)) {
        return true;
      }
    }
    return tiled && isCovered(pruners.sharedTile(), keys);
  }

  private boolean isCovered(PrunerTile tile, long[] keys) {
    long coverers = -1;
    binSums[0] = 0;
    for (int dim = 0; dim < bitmaps.length; dim++) {
      int bitmap = tile.bins(dim).binOf(keys[dim]);
      bitmaps[dim][0] = bitmap;
      binSums[0] += bitmap;
      coverers &= tile.firstWords()[bitmap];
    }
    return (coverers & tile.firstUnequal(binSums[0])) != 0
        || tile.keepUncovered(bitmaps, binSums, onlyPlace, 1, hits) == 0;
  }
}
