package io.skyline.internal.prefilter;

import static io.skyline.internal.index.DimensionalIndex.ENTRY_WORDS;
import static io.skyline.internal.index.DimensionalIndex.ID;
import static io.skyline.internal.index.DimensionalIndex.KEY;

import io.skyline.internal.index.CacheSort;
import io.skyline.internal.kernel.Bins;
import io.skyline.internal.kernel.BitmapTile;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.memory.Scratch;
import io.skyline.internal.parallel.PerWorker;
import io.skyline.internal.parallel.Workers;

/**
 * The killers as bitmaps. A killer joins a bin only if it is no worse than the bin's lowest key, so
 * a hit needs no confirming, and sifting has no branch that depends on the data.
 */
final class KillerTile {
  static final int MOST_KILLERS = 512;

  private static final int MOST_BINS = 64;
  private static final int STEP_WORDS = 4;
  private static final int STEP_KILLERS = STEP_WORDS * Long.SIZE;

  private final Bins bins = new Bins();
  private final BitmapTile tile = new BitmapTile();
  private final CacheSort sort = new CacheSort();
  private final long[] entries = new long[MOST_KILLERS * ENTRY_WORDS];
  private final PerWorker<Probes> probes;
  private int limit;

  KillerTile(Workers workers) {
    probes = new PerWorker<>(workers, Probes::new);
  }

  /** Builds it from row-major keys, to drop the rows that {@code limit} killers cover. */
  void build(long[] keys, int killers, int dims, int limit) {
    this.limit = limit;
    bins.reset(dims, Math.min(MOST_BINS, Scratch.roomFor(killers + 1)));
    tile.reset(dims, bins.count(), (killers + STEP_KILLERS - 1) / STEP_KILLERS * STEP_WORDS);
    for (int dim = 0; dim < dims; dim++) {
      for (int k = 0; k < killers; k++) {
        entries[k * ENTRY_WORDS + ID] = k;
        entries[k * ENTRY_WORDS + KEY] = keys[k * dims + dim];
      }
      sort.sort(entries, killers);
      fillBins(dim, killers);
    }
    tile.seal();
  }

  private void fillBins(int dim, int killers) {
    int floors = bins.count() - 1;
    int next = 0;
    for (int bin = 1; bin <= floors; bin++) {
      long floor = entries[((bin * killers + floors - 1) / floors - 1) * ENTRY_WORDS + KEY];
      bins.setFloor(dim, bin, floor);
      for (; next < killers && entries[next * ENTRY_WORDS + KEY] <= floor; next++) {
        tile.add((int) entries[next * ENTRY_WORDS + ID], dim * bins.count() + bin);
      }
    }
  }

  void sift(int worker, KeyBatch batch) {
    int dims = batch.dims();
    int picked = batch.picked();
    int[] bitmaps = probes.get(worker).room(dims);
    batch.packKeys();
    for (int dim = 0; dim < dims; dim++) {
      bins.binAll(dim, batch.keys(dim), 0, picked, bitmaps, dim, dims);
    }
    int[] picks = batch.picks();
    int kept = 0;
    for (int k = 0; k < picked; k++) {
      int coverers = 0;
      for (int word = 0; word < tile.words(); word += STEP_WORDS) {
        coverers += coverers(bitmaps, k * dims, dims, word);
      }
      picks[kept] = picks[k];
      kept += (coverers - limit) >>> 31;
    }
    batch.keepPicks(kept);
  }

  private int coverers(int[] bitmaps, int at, int dims, int word) {
    long[] bits = tile.bits();
    int words = tile.words();
    long left0 = -1;
    long left1 = -1;
    long left2 = -1;
    long left3 = -1;
    for (int dim = 0; dim < dims; dim++) {
      int from = bitmaps[at + dim] * words + word;
      left0 &= bits[from];
      left1 &= bits[from + 1];
      left2 &= bits[from + 2];
      left3 &= bits[from + 3];
    }
    return Long.bitCount(left0)
        + Long.bitCount(left1)
        + Long.bitCount(left2)
        + Long.bitCount(left3);
  }

  private static final class Probes {
    private int[] bitmaps = new int[0];

    int[] room(int dims) {
      bitmaps = Scratch.atLeast(bitmaps, KeyBatch.SCAN_ROWS * dims);
      return bitmaps;
    }
  }
}
