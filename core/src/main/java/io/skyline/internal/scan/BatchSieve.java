package io.skyline.internal.scan;

import io.skyline.internal.bitmap.BitmapTile;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.runtime.Scratch;
import java.util.Arrays;

/** One thread's arrays for trying a {@link PrunerTile} on a batch, a dimension at a time. */
public final class BatchSieve {
  private static final int PAUSE_BATCHES = 16;

  /** By pick: which of the first 64 pruners are known to dominate it. */
  private final long[] coverers = new long[KeyBatch.SIFT_ROWS];

  private final int[] binSums = new int[KeyBatch.SIFT_ROWS];
  private final int[] left = new int[KeyBatch.SIFT_ROWS];
  private final long[] hits = new long[BitmapTile.LINE_WORDS];
  private final long[] segments = new long[KeyBatch.SIFT_ROWS];
  private int[][] bitmaps = new int[0][];

  /**
   * When rough bins drop less than half of a batch, they are skipped for this many more batches.
   */
  private int pause;

  /** Unpicks rows that one of the pruners dominates. The batch's keys must be packed. */
  public void sift(Pruners pruners, KeyBatch batch) {
    if (pruners.count() > 0) {
      sift(pruners.sharedTile(), batch);
    }
  }

  /** Narrows the picks of a batch whose keys are packed. */
  void sift(PrunerTile tile, KeyBatch batch) {
    if (pause > 0) {
      pause--;
    } else {
      siftRoughly(tile, batch);
    }
    int picked = batch.picked();
    bitmaps = Scratch.atLeast(bitmaps, batch.dims(), KeyBatch.SIFT_ROWS);
    Arrays.fill(binSums, 0, picked, 0);
    for (int dim = 0; dim < batch.dims(); dim++) {
      tile.bins(dim).binThroughSegments(batch.keys(dim), picked, segments, bitmaps[dim]);
      add(binSums, bitmaps[dim], picked);
    }
    for (int k = 0; k < picked; k++) {
      coverers[k] = tile.firstUnequal(binSums[k]);
    }
    for (int dim = 0; dim < batch.dims(); dim++) {
      narrow(coverers, tile.firstWords(), bitmaps[dim], picked);
    }
    int count = listUncovered(picked, tile.limit());
    if (tile.hasMoreThanFirstWord()) {
      count = tile.keepUncovered(bitmaps, binSums, left, count, hits);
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
   * Drops what the first pruners cover even by rough bins, which cost half as much or less. Such a
   * pruner is better in every dimension.
   */
  private void siftRoughly(PrunerTile tile, KeyBatch batch) {
    int picked = batch.picked();
    Arrays.fill(coverers, 0, picked, -1);
    for (int dim = 0; dim < batch.dims(); dim++) {
      tile.bins(dim).narrowRoughly(batch.keys(dim), picked, segments, tile.firstWords(), coverers);
    }
    batch.keepPacked(left, listUncovered(picked, tile.limit()));
    pause = batch.picked() > picked / 2 ? PAUSE_BATCHES : 0;
  }

  private static void add(int[] sums, int[] bitmapByPick, int picked) {
    for (int k = 0; k < picked; k++) {
      sums[k] += bitmapByPick[k];
    }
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
