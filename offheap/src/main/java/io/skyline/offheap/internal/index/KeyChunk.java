package io.skyline.offheap.internal.index;

import static io.skyline.internal.index.DimensionalIndex.ENTRY_WORDS;
import static io.skyline.internal.index.DimensionalIndex.ID;
import static io.skyline.internal.index.DimensionalIndex.KEY;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.internal.key.Keys;
import io.skyline.internal.table.Cells;

/**
 * Consecutive rows of a column, from which one worker picks entries. The loops have no branch on
 * the keys, which would be unpredictable.
 */
final class KeyChunk {
  static final int ROWS = 1024;

  /** What the last selection picked, as {@code (id, key)} pairs. */
  final long[] entries = new long[ROWS * ENTRY_WORDS];

  private final long[] keys = new long[ROWS];
  private final int[] offsets = new int[ROWS];
  private long firstRow;
  private int size;
  private long lowestKey;
  private long highestKey;

  /** Loads the keys of the rows that have a value. */
  void load(Column column, long firstRow, long rowCount) {
    this.firstRow = firstRow;
    int rows = (int) Math.min(ROWS, rowCount - firstRow);
    column.read(firstRow, keys, rows);
    if (column.mayHaveMissing()) {
      dropMissing(column, rows);
    } else {
      size = rows;
      for (int i = 0; i < rows; i++) {
        offsets[i] = i;
      }
    }
    if (column.type() == ColumnType.DOUBLE) {
      toKeys(keys, size);
    }
  }

  /** Returns how many loaded rows lie between two cuts. */
  long count(Cut from, Cut to) {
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
  int select(Cut from, Cut to) {
    if (!aim(from, to)) {
      return 0;
    }
    long low = lowestKey;
    long high = highestKey;
    int words = 0;
    for (int i = 0; i < size; i++) {
      long key = keys[i];
      entries[words + ID] = firstRow + offsets[i];
      entries[words + KEY] = key;
      words += (int) oneIfWithin(key, low, high) * ENTRY_WORDS;
    }
    return words;
  }

  /** Picks the rows without a value, with their cells, and returns the words that they fill. */
  int selectMissing(Column column, long firstRow, long rowCount) {
    int rows = (int) Math.min(ROWS, rowCount - firstRow);
    column.read(firstRow, keys, rows);
    int words = 0;
    for (int i = 0; i < rows; i++) {
      if (isMissing(column, firstRow + i, keys[i])) {
        entries[words + ID] = firstRow + i;
        entries[words + KEY] = keys[i];
        words += ENTRY_WORDS;
      }
    }
    return words;
  }

  private void dropMissing(Column column, int rows) {
    size = 0;
    for (int i = 0; i < rows; i++) {
      if (!isMissing(column, firstRow + i, keys[i])) {
        keys[size] = keys[i];
        offsets[size++] = i;
      }
    }
  }

  /** Finds the keys that lie between two cuts in this chunk, and returns whether there are any. */
  private boolean aim(Cut from, Cut to) {
    boolean skipsLowest = firstRow < from.row();
    boolean skipsHighest = firstRow >= to.row();
    if (from.key() == to.key() && (skipsLowest || skipsHighest)) {
      return false;
    }
    lowestKey = skipsLowest ? from.key() + 1 : from.key();
    highestKey = skipsHighest ? to.key() - 1 : to.key();
    return lowestKey <= highestKey;
  }

  private static long oneIfWithin(long key, long low, long high) {
    return ~Keys.signOfLess(high - low + Long.MIN_VALUE, key - low + Long.MIN_VALUE) >>> 63;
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
