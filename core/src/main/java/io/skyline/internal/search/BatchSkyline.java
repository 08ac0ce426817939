package io.skyline.internal.search;

import io.skyline.internal.bitmap.BitmapTile;
import io.skyline.internal.bitmap.KeyTile;
import io.skyline.internal.key.Context;
import io.skyline.internal.key.Dominance;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.runtime.Scratch;
import io.skyline.internal.runtime.Workers;

/**
 * The skyline of rows so few that one bitmap tile is every row's window, and no index is needed.
 */
public final class BatchSkyline {

  private static final int UNDECIDED = -1;
  private static final int DOMINATED = 0;
  private static final int KEPT = 1;

  /** The cancellation is checked after rows with this many keys, about a tenth of a millisecond. */
  private static final int KEYS_PER_CHECK = 1 << 13;

  private final KeyTile tile = new KeyTile();
  private final AllPairs allPairs = new AllPairs();
  private final Workers workers;
  private final int mostUnbinnedRows;

  private int[] verdicts = new int[0];
  private int[] found = new int[0];
  private KeyBatch batch = new KeyBatch();
  private int unencodedRows;
  private int from;
  private boolean distinct;
  private long tests;
  private int keysSinceCheck;

  public BatchSkyline(Context context) {
    workers = context.workers();
    mostUnbinnedRows = context.tuning().mostUnbinnedRows;
  }

  /** Turns to a batch whose keys are packed, in its first {@code rows} places. */
  public BatchSkyline over(KeyBatch batch, int rows) {
    this.batch = batch;
    unencodedRows = rows;
    return this;
  }

  /**
   * Searches the keys at the places from {@code from} up to {@code to}, and returns how many of
   * them are in their skyline.
   */
  public int search(int from, int to, boolean distinct) {
    int size = to - from;
    this.from = from;
    this.distinct = distinct;
    found = Scratch.atLeast(found, size);
    return size > mostUnbinnedRows ? searchTile(size) : searchAllPairs(size);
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

  private int searchAllPairs(int size) {
    if (unencodedRows > 0) {
      allPairs.encode(batch, unencodedRows);
      unencodedRows = 0;
    }
    countKeys(size);
    tests += AllPairs.count(size);
    int count = 0;
    for (long left = allPairs.undominated(from, size, distinct); left != 0; left &= left - 1) {
      found[count++] = from + Long.numberOfTrailingZeros(left);
    }
    return count;
  }

  private int searchTile(int size) {
    verdicts = Scratch.atLeast(verdicts, size);
    tile.build(batch, from, size);
    int count = 0;
    for (int row = 0; row < size; row++) {
      countKeys(1);
      // A row that no hit has decided is kept, and the absolute value of UNDECIDED is KEPT.
      verdicts[row] = Math.abs(decide(row));
      found[count] = from + row;
      count += verdicts[row];
    }
    return count;
  }

  private void countKeys(int rows) {
    keysSinceCheck += rows * batch.dims();
    if (keysSinceCheck >= KEYS_PER_CHECK) {
      keysSinceCheck = 0;
      workers.checkCancelled();
    }
  }

  private int decide(int row) {
    // The row must not hit itself. If it is dominated, the others need never meet it.
    tile.hide(row);
    int verdict = UNDECIDED;
    for (int line = 0; line < tile.words() && verdict == UNDECIDED; line += BitmapTile.LINE_WORDS) {
      if (tile.probe(row, line)) {
        verdict = confirmLine(row, line);
      }
    }
    tile.restore(row, verdict & 1);
    return verdict;
  }

  private int confirmLine(int row, int line) {
    int verdict = UNDECIDED;
    for (int words = tile.wordsWithHits(); words != 0 && verdict == UNDECIDED; words &= words - 1) {
      int word = Integer.numberOfTrailingZeros(words);
      verdict = confirm(row, line + word, tile.hits(word));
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
