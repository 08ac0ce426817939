package io.skyline.internal.search;

import static io.skyline.internal.sort.Pairs.ENTRY_WORDS;
import static io.skyline.internal.sort.Pairs.KEY;

import io.skyline.internal.bitmap.Bins;
import io.skyline.internal.bitmap.BitmapTile;
import io.skyline.internal.key.Dominance;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.runtime.Scratch;
import io.skyline.internal.runtime.Tuning;
import io.skyline.internal.sort.CacheSort;
import io.skyline.internal.sort.Words;
import java.util.Arrays;

/**
 * The skyline of rows so few that one bitmap tile is every row's window, and no index is needed.
 */
public final class BatchSkyline {
  private static final int ROWS_PER_BIN = 8;
  private static final int MOST_BINS = 64;
  private static final int SEGMENTS_PER_BIN = 16;

  private static final int UNDECIDED = -1;
  private static final int DOMINATED = 0;
  private static final int KEPT = 1;

  private final Bins bins = new Bins();
  private final BitmapTile tile = new BitmapTile();
  private final CacheSort sort = new CacheSort();
  private final long[] floors = new long[MOST_BINS * ENTRY_WORDS];
  private final long[] hits = new long[BitmapTile.LINE_WORDS];
  private final int mostUnbinnedRows;

  /** The rows that are not known to be dominated. */
  private long[] rivals = new long[0];

  private final long[] noWorse = new long[Long.SIZE];
  private int[][] bitmaps = new int[0][];
  private int[] verdicts = new int[0];
  private int[] found = new int[0];
  private KeyBatch batch = new KeyBatch();
  private int from;
  private boolean distinct;
  private long tests;

  public BatchSkyline(Tuning tuning) {
    mostUnbinnedRows = tuning.mostUnbinnedRows;
  }

  /**
   * Searches the keys at the places from {@code from} up to {@code to}, and returns how many of
   * them are in their skyline.
   */
  public int search(KeyBatch batch, int from, int to, boolean distinct) {
    int size = to - from;
    this.batch = batch;
    this.from = from;
    this.distinct = distinct;
    verdicts = Scratch.atLeast(verdicts, size);
    found = Scratch.atLeast(found, size);
    boolean binned = size > mostUnbinnedRows;
    if (binned) {
      buildTile(size);
    } else {
      compareAllPairs(size);
    }
    int count = 0;
    for (int row = 0; row < size; row++) {
      // A row that no hit has decided is kept, and the absolute value of UNDECIDED is KEPT.
      verdicts[row] = Math.abs(binned ? decide(row) : confirm(row, 0, noWorse[row] ^ 1L << row));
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

  /** Gives each row the set of rows that are no worse. */
  private void compareAllPairs(int size) {
    Arrays.fill(noWorse, 0, size, (1L << size) - 1);
    for (int dim = 0; dim < batch.dims(); dim++) {
      long[] keys = batch.keys(dim);
      for (int row = 0; row < size; row++) {
        long key = keys[from + row];
        long worse = 0;
        for (int other = from + size - 1; other >= from; other--) {
          worse = worse << 1 | Words.signOfLess(key, keys[other]) >>> 63;
        }
        noWorse[row] &= ~worse;
      }
    }
  }

  private void buildTile(int size) {
    int binCount = Math.min(MOST_BINS, Scratch.roomFor(size / ROWS_PER_BIN + 4));
    tile.reset(batch.dims(), binCount, size);
    bitmaps = Scratch.atLeast(bitmaps, batch.dims(), size);
    for (int dim = 0; dim < batch.dims(); dim++) {
      int[] own = bitmaps[dim];
      chooseFloors(dim, binCount, size);
      bins.binAll(batch.keys(dim), from, size, own);
      for (int row = 0; row < size; row++) {
        tile.add(row, own[row]);
      }
    }
    tile.seal();
    rivals = Scratch.atLeast(rivals, tile.words());
    Arrays.fill(rivals, -1);
  }

  private void chooseFloors(int dim, int binCount, int size) {
    long[] keys = batch.keys(dim);
    int count = binCount - 1;
    for (int i = 0; i < count; i++) {
      floors[i * ENTRY_WORDS + KEY] = keys[from + (i + 1) * size / binCount];
    }
    sort.sort(floors, count);
    bins.reset(dim * binCount);
    for (int i = 0; i < count; i++) {
      bins.addFloor(floors[i * ENTRY_WORDS + KEY]);
    }
    bins.seal(binCount * SEGMENTS_PER_BIN, false);
  }

  private int decide(int row) {
    // The row must not hit itself. If it is dominated, the others need never meet it.
    rivals[row >>> 6] ^= 1L << row;
    int verdict = UNDECIDED;
    for (int line = 0; line < tile.words() && verdict == UNDECIDED; line += hits.length) {
      if (tile.intersect(bitmaps, row, line, rivals, hits) != 0) {
        verdict = confirmLine(row, line);
      }
    }
    rivals[row >>> 6] |= (verdict & 1L) << row;
    return verdict;
  }

  /** Visits only the words that have hits: {@code x | -x} is negative unless x is 0. */
  private int confirmLine(int row, int line) {
    int words = 0;
    for (int word = 0; word < BitmapTile.LINE_WORDS; word++) {
      words |= (int) ((hits[word] | -hits[word]) >>> 63) << word;
    }
    int verdict = UNDECIDED;
    for (; words != 0 && verdict == UNDECIDED; words &= words - 1) {
      int word = Integer.numberOfTrailingZeros(words);
      verdict = confirm(row, line + word, hits[word]);
    }
    return verdict;
  }

  /** Compares a row with those in one word of hits. An earlier equal row lends it its verdict. */
  private int confirm(int row, int word, long others) {
    for (long left = others; left != 0; left &= left - 1) {
      int other = word * Long.SIZE + Long.numberOfTrailingZeros(left);
      tests++;
      int standing = Dominance.compare(batch, from + other, from + row);
      if (standing == Dominance.DOMINATES) {
        return DOMINATED;
      }
      if (standing == Dominance.EQUALS && other < row) {
        return distinct || verdicts[other] == DOMINATED ? DOMINATED : KEPT;
      }
    }
    return UNDECIDED;
  }
}
