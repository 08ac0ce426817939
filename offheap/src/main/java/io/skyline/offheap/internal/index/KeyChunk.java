package io.skyline.offheap.internal.index;

import static io.skyline.internal.sort.Pairs.ENTRY_WORDS;
import static io.skyline.internal.sort.Pairs.ITEM;
import static io.skyline.internal.sort.Pairs.KEY;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.internal.column.Cells;
import io.skyline.internal.key.Keys;
import java.util.stream.IntStream;

/**
 * Consecutive rows of a column, from which one worker picks entries. The loops have no branch on
 * the keys, which would be unpredictable.
 */
final class KeyChunk {
  static final int ROWS = 1024;

  private static final int[] ALL_OFFSETS = IntStream.range(0, ROWS).toArray();

  /** What the last selection picked, as {@code (id, key)} pairs. */
  final long[] entries = new long[ROWS * ENTRY_WORDS];

  private final long[] keys = new long[ROWS];
  private final int[] picked = new int[ROWS];
  private final int[] presentOffsets = new int[ROWS];

  /** For each key, its row's distance from the first row. */
  private int[] offsets = ALL_OFFSETS;

  private long firstRow;
  private int size;
  private long lowestKey;
  private long highestKey;

  /** Loads the keys of the rows that have a value. */
  void load(Column column, long firstRow, long rowCount) {
    this.firstRow = firstRow;
    int rows = (int) Math.min(ROWS, rowCount - firstRow);
    column.read(firstRow, keys, rows);
    size = rows;
    offsets = ALL_OFFSETS;
    if (column.mayHaveMissing()) {
      dropMissing(column, rows);
    }
    if (column.type() == ColumnType.DOUBLE) {
      toKeys(keys, size);
    }
  }

  /** Returns how many loaded rows lie between two cuts. */
  long count(RunBoundary from, RunBoundary to) {
    if (!aim(from, to)) {
      return 0;
    }
    long low = lowestKey;
    long high = highestKey;
    long inside = 0;
    for (int i = 0; i < size; i++) {
      inside += oneIfWithin(keys[i], low, high);
    }
    return inside;
  }

  /** Picks the loaded rows between two cuts, and returns the number of words that they fill. */
  int select(RunBoundary from, RunBoundary to) {
    if (!aim(from, to)) {
      return 0;
    }
    long low = lowestKey;
    long high = highestKey;
    int count = 0;
    for (int i = 0; i < size; i++) {
      picked[count] = i;
      count += (int) oneIfWithin(keys[i], low, high);
    }
    for (int i = 0; i < count; i++) {
      entries[i * ENTRY_WORDS + ITEM] = firstRow + offsets[picked[i]];
      entries[i * ENTRY_WORDS + KEY] = keys[picked[i]];
    }
    return count * ENTRY_WORDS;
  }

  /** Picks the rows without a value, with their cells, and returns the words that they fill. */
  int selectMissing(Column column, long firstRow, long rowCount) {
    int rows = (int) Math.min(ROWS, rowCount - firstRow);
    column.read(firstRow, keys, rows);
    int words = 0;
    for (int i = 0; i < rows; i++) {
      if (isMissing(column, firstRow + i, keys[i])) {
        entries[words + ITEM] = firstRow + i;
        entries[words + KEY] = keys[i];
        words += ENTRY_WORDS;
      }
    }
    return words;
  }

  private void dropMissing(Column column, int rows) {
    size = 0;
    offsets = presentOffsets;
    for (int i = 0; i < rows; i++) {
      if (!isMissing(column, firstRow + i, keys[i])) {
        keys[size] = keys[i];
        offsets[size++] = i;
      }
    }
  }

  /** Finds the keys that lie between two cuts in this chunk, and returns whether there are any. */
  private boolean aim(RunBoundary from, RunBoundary to) {
    boolean skipsLowest = firstRow < from.row();
    boolean skipsHighest = firstRow >= to.row();
    if (from.key() == to.key() && (skipsLowest || skipsHighest)) {
      return false;
    }
    lowestKey = skipsLowest ? from.key() + 1 : from.key();
    highestKey = skipsHighest ? to.key() - 1 : to.key();
    return lowestKey <= highestKey;
  }

  /**
   * Returns 1 if {@code low <= key <= high}, without a branch. That holds if {@code key - low} is
   * at most {@code high - low}, both unsigned, which is when subtracting them does not borrow.
   */
  private static long oneIfWithin(long key, long low, long high) {
    long span = high - low;
    long distance = key - low;
    long borrow = (~span & distance) | (~(span ^ distance) & (span - distance));
    return ~borrow >>> 63;
  }

  private static void toKeys(long[] doubles, int count) {
    for (int i = 0; i < count; i++) {
      doubles[i] = Keys.ofDouble(doubles[i]);
    }
  }

  private static boolean isMissing(Column column, long row, long cell) {
    return column.type() == ColumnType.DOUBLE
        ? Double.isNaN(Double.longBitsToDouble(cell))
        : cell == Cells.MISSING_INTEGER && column.isMissing(row);
  }
}
