package io.skyline.internal.search;

import static io.skyline.internal.index.DimensionalIndex.ENTRY_WORDS;
import static io.skyline.internal.index.DimensionalIndex.KEY;

import io.skyline.internal.index.CacheSort;
import io.skyline.internal.kernel.Bins;
import io.skyline.internal.kernel.BitmapTile;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.key.Keys;
import io.skyline.internal.memory.Scratch;

/**
 * The skyline of rows so few that one bitmap tile is every row's window, and no index is needed.
 */
public final class BatchSkyline {
  /** The work is quadratic in words; past this size a prefilter and indexes are faster. */
  static final int MOST_ROWS = 2048;

  /** Up to this many rows, comparing all pairs is faster than binning. */
  private static final int MOST_UNBINNED_ROWS = 12;

  private static final int ROWS_PER_BIN = 8;
  private static final int MOST_BINS = 64;
  private static final int STEP_WORDS = 2;

  private static final int UNDECIDED = -1;
  private static final int DOMINATED = 0;
  private static final int KEPT = 1;

  private final Bins bins = new Bins();
  private final BitmapTile tile = new BitmapTile();
  private final CacheSort sort = new CacheSort();
  private final long[] splitters = new long[MOST_BINS * ENTRY_WORDS];
  private int[] bitmaps = new int[0];
  private int[] verdicts = new int[0];
  private int[] found = new int[0];
  private long[] rows = new long[0];
  private int dims;
  private boolean distinct;
  private long tests;

  /**
   * Searches the keys at the places from {@code from} up to {@code to}, and returns how many of
   * them are in their skyline.
   */
  public int search(KeyBatch batch, int from, int to, boolean distinct) {
    int size = to - from;
    this.distinct = distinct;
    copyRows(batch, from, size);
    boolean binned = size > MOST_UNBINNED_ROWS;
    if (binned) {
      buildTile(batch, from, size);
    }
    int count = 0;
    for (int row = 0; row < size; row++) {
      int verdict = binned ? probe(row) : confirm(row, 0, (1L << size) - 1);
      verdicts[row] = Math.abs(verdict);
      found[count] = from + row;
      count += verdicts[row];
    }
    return count;
  }

  /** Returns the place of the {@code index}-th skyline row of the last search. They ascend. */
  public int found(int index) {
    return found[index];
  }

  /** Returns the number of dominance tests since it was last asked. */
  public long takeTests() {
    long taken = tests;
    tests = 0;
    return taken;
  }

  private void copyRows(KeyBatch batch, int from, int size) {
    dims = batch.dims();
    verdicts = Scratch.atLeast(verdicts, size);
    found = Scratch.atLeast(found, size);
    rows = Scratch.atLeast(rows, size * dims);
    for (int dim = 0; dim < dims; dim++) {
      long[] keys = batch.keys(dim);
      for (int row = 0; row < size; row++) {
        rows[row * dims + dim] = keys[from + row];
      }
    }
  }

  private void buildTile(KeyBatch batch, int from, int size) {
    int binCount = Math.min(MOST_BINS, Scratch.roomFor(size / ROWS_PER_BIN + 4));
    int stepRows = STEP_WORDS * Long.SIZE;
    bins.reset(dims, binCount);
    tile.reset(dims, binCount, (size + stepRows - 1) / stepRows * STEP_WORDS);
    bitmaps = Scratch.atLeast(bitmaps, size * dims);
    for (int dim = 0; dim < dims; dim++) {
      chooseSplitters(dim, batch.keys(dim), from, size);
      bins.binAll(dim, batch.keys(dim), from, size, bitmaps, dim, dims);
    }
    for (int row = 0; row < size; row++) {
      for (int dim = 0; dim < dims; dim++) {
        tile.add(row, bitmaps[row * dims + dim]);
      }
    }
    tile.seal();
  }

  private void chooseSplitters(int dim, long[] keys, int from, int size) {
    int count = bins.count() - 1;
    for (int i = 0; i < count; i++) {
      splitters[i * ENTRY_WORDS + KEY] = keys[from + (2 * i + 1) * size / (2 * count)];
    }
    sort.sort(splitters, count);
    for (int i = 0; i < count; i++) {
      bins.setFloor(dim, i + 1, splitters[i * ENTRY_WORDS + KEY]);
    }
  }

  private int probe(int row) {
    long[] bits = tile.bits();
    int words = tile.words();
    int verdict = UNDECIDED;
    for (int word = 0; word < words && verdict == UNDECIDED; word += STEP_WORDS) {
      long low = -1;
      long high = -1;
      for (int at = row * dims; at < (row + 1) * dims; at++) {
        low &= bits[bitmaps[at] * words + word];
        high &= bits[bitmaps[at] * words + word + 1];
      }
      verdict = confirm(row, word, low);
      verdict = verdict == UNDECIDED ? confirm(row, word + 1, high) : verdict;
    }
    return verdict;
  }

  /** Compares a row with those in one word of hits. An earlier equal row lends it its verdict. */
  private int confirm(int row, int word, long hits) {
    long own = (row >>> 6) == word ? 1L << row : 0;
    for (long left = hits & ~own; left != 0; left &= left - 1) {
      int other = word * Long.SIZE + Long.numberOfTrailingZeros(left);
      tests++;
      long better = 0;
      long differences = 0;
      for (int dim = 0; dim < dims; dim++) {
        better |= Keys.signOfLess(rows[row * dims + dim], rows[other * dims + dim]);
        differences |= rows[row * dims + dim] ^ rows[other * dims + dim];
      }
      if (better >= 0 && differences != 0) {
        return DOMINATED;
      }
      if (differences == 0 && other < row) {
        return distinct || verdicts[other] == DOMINATED ? DOMINATED : KEPT;
      }
    }
    return UNDECIDED;
  }
}
