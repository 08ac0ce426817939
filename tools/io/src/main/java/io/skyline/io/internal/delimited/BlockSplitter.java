package io.skyline.io.internal.delimited;

import io.skyline.io.internal.table.Batch;
import io.skyline.io.internal.value.CellBatch;

/**
 * The hot path: splits a block of regular rows at once. It stops before the first row that is in
 * any way unusual, and leaves that to the {@link Splitter}, with which it agrees on all that it
 * accepts. Not thread-safe.
 *
 * <p>A regular row is a fixed number of {@link Stops}: a delimiter after each field but the last,
 * and the same line end as the block's first row has.
 */
final class BlockSplitter {
  private final Stops found = new Stops();
  private final int[] stops = found.indexes;
  private byte delimiter;
  private int columns;
  private byte[] bytes = new byte[0];
  private int stopsPerRow;

  /** Turns to a text with this layout. */
  void use(char delimiter, int columns) {
    this.delimiter = (byte) delimiter;
    this.columns = columns;
  }

  /**
   * Splits from the start of a row, and returns how many rows are regular. They start before index
   * {@code end}, and end before {@code limit}.
   */
  int split(byte[] text, int from, int end, int limit, int mostRows) {
    bytes = text;
    found.list(text, from, limit, delimiter);
    int whole = findLineEnd() ? (found.count() - 1) / stopsPerRow : 0;
    int rows = countWithLineEnd(whole);
    if (rows < whole || !haveOnlyLineEndControls(rows)) {
      rows = countWithDelimiters(rows);
    }
    rows = Math.min(rows, mostRows);
    while (rows > 0 && start(rows - 1, 0) >= end) {
      rows--;
    }
    return rows;
  }

  /**
   * Returns the index at which a field starts, with any quote. The row after the last is the next
   * block's.
   */
  int start(int row, int field) {
    return stops[row * stopsPerRow + field] + 1;
  }

  int end(int row, int field) {
    return stops[row * stopsPerRow + field + 1];
  }

  /** Adds rows to a batch, given the offset of index 0 in the text. */
  void addRows(int rows, long base, Batch batch) {
    batch.addRows(base + 1, stops, stopsPerRow, rows);
  }

  /**
   * Adds a field of the rows from one on, for as long as it is a short number. Returns the next
   * row.
   */
  int addShortNumbers(int field, int fromRow, int toRow, CellBatch cells) {
    return fromRow
        + cells.addShortNumbers(
            bytes, stops, fromRow * stopsPerRow + field, stopsPerRow, toRow - fromRow);
  }

  /** Learns from the first row whether lines end in a further delimiter, or in CR LF. */
  private boolean findLineEnd() {
    stopsPerRow = columns;
    stopsPerRow += isStop(stopsPerRow, delimiter) ? 1 : 0;
    stopsPerRow += isStop(stopsPerRow, (byte) '\r') ? 1 : 0;
    return isStop(stopsPerRow, (byte) '\n');
  }

  private boolean isStop(int stop, byte wanted) {
    return stop < found.count() && bytes[stops[stop]] == wanted;
  }

  private int countWithLineEnd(int most) {
    int rows = 0;
    while (rows < most && hasLineEnd(rows * stopsPerRow)) {
      rows++;
    }
    return rows;
  }

  /** A line end has up to three stops, so the first, the last and the one before it are all. */
  private boolean hasLineEnd(int before) {
    int first = stops[before + columns];
    int last = stops[before + stopsPerRow];
    int length = stopsPerRow - columns;
    return last - first == length
        && bytes[last] == '\n'
        && (length == 0
            || (bytes[first] == bytes[stops[columns]]
                && bytes[last - 1] == bytes[stops[stopsPerRow - 1]]))
        && isSurelyRow(stops[before] + 1, first);
  }

  /** If the line ends account for every control character, no stop needs a look of its own. */
  private boolean haveOnlyLineEndControls(int rows) {
    return rows == 0
        || found.controls()
            == rows * countControls(columns, stopsPerRow + 1)
                + countControls(rows * stopsPerRow + 1, found.count());
  }

  private int countWithDelimiters(int most) {
    int rows = 0;
    while (rows < most
        && countControls(rows * stopsPerRow + 1, rows * stopsPerRow + columns) == 0) {
      rows++;
    }
    return rows;
  }

  private int countControls(int fromStop, int toStop) {
    int controls = 0;
    for (int stop = fromStop; stop < toStop; stop++) {
      controls += bytes[stops[stop]] == delimiter ? 0 : 1;
    }
    return controls;
  }

  /** Returns false for a line that may be a comment, or blank. */
  private boolean isSurelyRow(int start, int end) {
    int at = start;
    while (at < end && bytes[at] == delimiter) {
      at++;
    }
    int first = Byte.toUnsignedInt(bytes[at]);
    return at < end && first > ' ' && (at > start || !Comments.mayStartAt(bytes, at));
  }
}
