package io.skyline.internal.scan;

import io.skyline.internal.bitmap.BitmapTile;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.runtime.Scratch;
import java.util.Arrays;

/** One thread's arrays for trying a {@link PrunerTile} on a batch, a dimension at a time. */
final class BatchSieve {
  /** By pick: which of the first 64 pruners cover it. */
  private final long[] coverers = new long[KeyBatch.SCAN_ROWS];

  private final int[] left = new int[KeyBatch.SCAN_ROWS];
  private final long[] hits = new long[BitmapTile.LINE_WORDS];
  private int[][] bitmaps = new int[0][];

  /** Narrows the picks of a batch whose keys are packed. */
  void sift(PrunerTile tile, KeyBatch batch) {
    int picked = batch.picked();
    bitmaps = Scratch.atLeast(bitmaps, batch.dims(), KeyBatch.SCAN_ROWS);
    Arrays.fill(coverers, 0, picked, -1);
    for (int dim = 0; dim < batch.dims(); dim++) {
      tile.bins(dim).binAll(batch.keys(dim), 0, picked, bitmaps[dim]);
      narrow(coverers, tile.firstWords(), bitmaps[dim], picked);
    }
    int count = listUncovered(picked, tile.limit());
    if (tile.hasMoreThanFirstWord()) {
      count = tile.keepUncovered(bitmaps, left, count, hits);
    }
    keepLeft(batch, count);
  }

  private void keepLeft(KeyBatch batch, int count) {
    int[] picks = batch.picks();
    for (int i = 0; i < count; i++) {
      picks[i] = picks[left[i]];
    }
    batch.keepPicks(count);
  }

  /**
   * Drops what the first pruners cover even by rough bins, and packs the keys again. Where that is
   * most rows, it spares {@link #sift} its search among tied keys.
   */
  void siftRoughly(PrunerTile tile, KeyBatch batch) {
    int picked = batch.picked();
    Arrays.fill(coverers, 0, picked, -1);
    for (int dim = 0; dim < batch.dims(); dim++) {
      tile.bins(dim).binRoughly(batch.keys(dim), picked, left);
      narrow(coverers, tile.firstWords(), left, picked);
    }
    int count = listUncovered(picked, tile.limit());
    for (int dim = 0; dim < batch.dims(); dim++) {
      long[] keys = batch.keys(dim);
      for (int i = 0; i < count; i++) {
        keys[i] = keys[left[i]];
      }
    }
    keepLeft(batch, count);
  }

  private static void narrow(long[] coverers, long[] words, int[] bitmapByPick, int picked) {
    for (int k = 0; k < picked; k++) {
      coverers[k] &= words[bitmapByPick[k]];
    }
  }

  /** Each pick is written, but the count passes it only if the difference is negative. */
  private int listUncovered(int picked, int limit) {
    int count = 0;
    for (int k = 0; k < picked; k++) {
      left[count] = k;
      count += (Long.bitCount(coverers[k]) - limit) >>> 31;
    }
    return count;
  }
}
