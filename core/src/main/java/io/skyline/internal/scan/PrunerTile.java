package io.skyline.internal.scan;

import static io.skyline.internal.sort.Pairs.ENTRY_WORDS;
import static io.skyline.internal.sort.Pairs.ID;
import static io.skyline.internal.sort.Pairs.KEY;

import io.skyline.internal.bitmap.Bins;
import io.skyline.internal.bitmap.BitmapTile;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.runtime.PerWorker;
import io.skyline.internal.runtime.Scratch;
import io.skyline.internal.runtime.Workers;
import io.skyline.internal.sort.CacheSort;
import java.util.Arrays;

/**
 * The killers as bitmaps. A killer joins a bin only if it is no worse than the bin's lowest key, so
 * a hit needs no confirming, and sifting has no branch that depends on the data.
 */
final class PrunerTile {
  static final int MOST_KILLERS = BitmapTile.LINE_ROWS;

  private static final int MOST_BINS = 128;

  private static final int CELLS = 4096;
  private static final long[] EVERY_KILLER = {-1, -1, -1, -1, -1, -1, -1, -1};

  private final BitmapTile tile = new BitmapTile();
  private final CacheSort sort = new CacheSort();
  private final long[] entries = new long[MOST_KILLERS * ENTRY_WORDS];
  private final PerWorker<Sifter> sifters;
  private Bins[] bins = new Bins[0];

  /** The first word of every bitmap, packed so that it stays in the first-level cache. */
  private long[] firstWords = new long[0];

  private int killers;
  private int limit;

  PrunerTile(Workers workers) {
    sifters = new PerWorker<>(workers, Sifter::new);
  }

  /** Builds it to drop the rows that {@code limit} killers cover. */
  void build(Pruners chosen, int dims, int limit) {
    long[] keys = chosen.keys();
    killers = chosen.count();
    this.limit = limit;
    int binCount = Math.min(MOST_BINS, killers + 1);
    bins = Bins.atLeast(bins, dims);
    tile.reset(dims, binCount, MOST_KILLERS);
    for (int dim = 0; dim < dims; dim++) {
      for (int k = 0; k < killers; k++) {
        entries[k * ENTRY_WORDS + ID] = k;
        entries[k * ENTRY_WORDS + KEY] = keys[k * dims + dim];
      }
      sort.sort(entries, killers);
      fillBins(dim, binCount);
      bins[dim].seal(CELLS, chosen.hasTies(dim));
    }
    tile.seal();
    firstWords = Scratch.atLeast(firstWords, dims * MOST_BINS);
    for (int bitmap = 0; bitmap < dims * binCount; bitmap++) {
      firstWords[bitmap] = tile.bits()[bitmap * tile.words()];
    }
  }

  /** Narrows the picks of a batch whose keys are packed. */
  void sift(int worker, KeyBatch batch) {
    sifters.get(worker).sift(batch);
  }

  private void fillBins(int dim, int binCount) {
    int floors = binCount - 1;
    int next = 0;
    bins[dim].reset(dim * binCount);
    for (int bin = 1; bin <= floors; bin++) {
      long floor = entries[((bin * killers + floors - 1) / floors - 1) * ENTRY_WORDS + KEY];
      bins[dim].addFloor(floor);
      for (; next < killers && entries[next * ENTRY_WORDS + KEY] <= floor; next++) {
        tile.add((int) entries[next * ENTRY_WORDS + ID], dim * binCount + bin);
      }
    }
  }

  private final class Sifter {
    private final long[] covers = new long[KeyBatch.SCAN_ROWS];
    private final int[] left = new int[KeyBatch.SCAN_ROWS];
    private final long[] hits = new long[BitmapTile.LINE_WORDS];
    private int[][] bitmaps = new int[0][];

    /** The 64 strongest killers drop most rows, so all the others meet only what they leave. */
    void sift(KeyBatch batch) {
      int picked = batch.picked();
      bitmaps = Scratch.atLeast(bitmaps, batch.dims(), KeyBatch.SCAN_ROWS);
      Arrays.fill(covers, 0, picked, -1);
      for (int dim = 0; dim < batch.dims(); dim++) {
        bins[dim].binAll(batch.keys(dim), 0, picked, bitmaps[dim]);
        narrow(bitmaps[dim], picked);
      }
      int count = listUncovered(picked);
      if (killers > Long.SIZE) {
        count = keepUncovered(count);
      }
      int[] picks = batch.picks();
      for (int i = 0; i < count; i++) {
        picks[i] = picks[left[i]];
      }
      batch.keepPicks(count);
    }

    private void narrow(int[] own, int picked) {
      for (int k = 0; k < picked; k++) {
        covers[k] &= firstWords[own[k]];
      }
    }

    private int listUncovered(int picked) {
      int count = 0;
      for (int k = 0; k < picked; k++) {
        left[count] = k;
        count += (Long.bitCount(covers[k]) - limit) >>> 31;
      }
      return count;
    }

    private int keepUncovered(int count) {
      int kept = 0;
      for (int i = 0; i < count; i++) {
        long any = tile.intersect(bitmaps, left[i], 0, EVERY_KILLER, hits);
        left[kept] = left[i];
        kept += ((limit == 1 ? Long.bitCount(any) : countHits()) - limit) >>> 31;
      }
      return kept;
    }

    private int countHits() {
      int count = 0;
      for (long word : hits) {
        count += Long.bitCount(word);
      }
      return count;
    }
  }
}
