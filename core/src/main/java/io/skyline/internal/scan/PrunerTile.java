package io.skyline.internal.scan;

import static io.skyline.internal.sort.Pairs.ENTRY_WORDS;
import static io.skyline.internal.sort.Pairs.ITEM;
import static io.skyline.internal.sort.Pairs.KEY;

import io.skyline.internal.bitmap.Bins;
import io.skyline.internal.bitmap.BitmapTile;
import io.skyline.internal.runtime.Scratch;
import io.skyline.internal.sort.CacheSort;
import java.util.Arrays;

/**
 * The pruners as bitmaps. A pruner joins a bin only if it is no worse than the bin's lowest key, so
 * a hit needs no confirming, and sifting has no branch that depends on the data.
 *
 * <p>A pruner must not drop a row that equals it. Equal rows have the same sum of bins, so a row
 * meets only the pruners whose sum differs from its own.
 */
final class PrunerTile {
  private static final int MOST_BINS = 128;

  private static final int SEGMENTS = 4096;

  /** Sums of bins are told apart modulo this power of two. */
  private static final int SUMS = 64;

  private final BitmapTile tile = new BitmapTile();
  private final CacheSort sort = new CacheSort();
  private final long[] entries = new long[Pruners.MOST * ENTRY_WORDS];
  private Bins[] bins = new Bins[0];

  /** The first word of every bitmap, packed so that it stays in the first-level cache. */
  private long[] firstWords = new long[0];

  /** By sum of bins: a bitmap of the pruners that have another. */
  private final long[][] unequal = new long[SUMS][BitmapTile.LINE_WORDS];

  private int pruners;
  private int limit;

  /** Builds it to drop the rows that {@code limit} pruners dominate. */
  void build(Pruners chosen, int limit) {
    int dims = chosen.dims();
    pruners = chosen.count();
    this.limit = limit;
    int binCount = Math.min(MOST_BINS, pruners + 1);
    bins = Bins.atLeast(bins, dims, MOST_BINS);
    tile.reset(dims, binCount, Pruners.MOST);
    for (int dim = 0; dim < dims; dim++) {
      for (int k = 0; k < pruners; k++) {
        entries[k * ENTRY_WORDS + ITEM] = k;
        entries[k * ENTRY_WORDS + KEY] = chosen.key(k, dim);
      }
      sort.sort(entries, pruners);
      fillBins(dim, binCount);
      bins[dim].seal(SEGMENTS, chosen.hasTies(dim));
    }
    tile.seal();
    firstWords = Scratch.atLeast(firstWords, dims * MOST_BINS);
    for (int bitmap = 0; bitmap < dims * binCount; bitmap++) {
      firstWords[bitmap] = tile.bits()[bitmap * tile.words()];
    }
    fillUnequal(chosen);
  }

  int limit() {
    return limit;
  }

  Bins bins(int dim) {
    return bins[dim];
  }

  /** Returns the bitmaps of the first 64 pruners. They drop most rows, so they are tried first. */
  long[] firstWords() {
    return firstWords;
  }

  /** Returns which of the first 64 pruners cannot equal a row with this sum of bins. */
  long firstUnequal(int binSum) {
    return unequal[binSum & (SUMS - 1)][0];
  }

  boolean hasMoreThanFirstWord() {
    return pruners > Long.SIZE;
  }

  /**
   * Keeps those of {@code count} places that too few pruners are known to dominate, and returns
   * their number.
   *
   * @param bitmaps each row's bin in each dimension, as {@code bitmaps[dim][place]}
   * @param binSums by place, the sum of those
   * @param hits scratch for one line of a bitmap
   */
  int keepUncovered(int[][] bitmaps, int[] binSums, int[] places, int count, long[] hits) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      long any =
          tile.intersect(bitmaps, places[i], 0, unequal[binSums[places[i]] & (SUMS - 1)], hits);
      places[kept] = places[i];
      kept += ((limit == 1 ? Long.bitCount(any) : countBits(hits)) - limit) >>> 31;
    }
    return kept;
  }

  private static int countBits(long[] words) {
    int count = 0;
    for (long word : words) {
      count += Long.bitCount(word);
    }
    return count;
  }

  private void fillUnequal(Pruners chosen) {
    for (long[] bitmap : unequal) {
      Arrays.fill(bitmap, -1);
    }
    for (int k = 0; k < pruners; k++) {
      int binSum = 0;
      for (int dim = 0; dim < chosen.dims(); dim++) {
        binSum += bins[dim].binOf(chosen.key(k, dim));
      }
      unequal[binSum & (SUMS - 1)][k >>> 6] &= ~(1L << k);
    }
  }

  private void fillBins(int dim, int binCount) {
    int floors = binCount - 1;
    int next = 0;
    bins[dim].reset(dim * binCount);
    for (int bin = 1; bin <= floors; bin++) {
      long floor = entries[((bin * pruners + floors - 1) / floors - 1) * ENTRY_WORDS + KEY];
      bins[dim].addFloor(floor);
      for (; next < pruners && entries[next * ENTRY_WORDS + KEY] <= floor; next++) {
        tile.add((int) entries[next * ENTRY_WORDS + ITEM], dim * binCount + bin);
      }
    }
  }
}
