package io.skyline.internal.column;

import io.skyline.Column;
import io.skyline.ColumnType;

/** Counts the missing cells of columns. Not thread-safe. */
public final class MissingCount {
  private static final int BATCH = 2048;

  private final long[] cells = new long[BATCH];

  /** Returns the number in a column of this many rows. A dataset knows it without reading. */
  public long of(Column column, long rows) {
    if (column instanceof CountedColumn counted) {
      return counted.missingCount();
    }
    long missing = 0;
    for (long first = 0; column.mayHaveMissing() && first < rows; first += BATCH) {
      missing += inBatch(column, first, (int) Math.min(BATCH, rows - first));
    }
    return missing;
  }

  private int inBatch(Column column, long first, int size) {
    ColumnType type = column.type();
    if (type != ColumnType.TEXT) {
      column.read(first, cells, size);
    }
    int missing = 0;
    for (int at = 0; at < size; at++) {
      boolean absent =
          type == ColumnType.DOUBLE
              ? Double.isNaN(Double.longBitsToDouble(cells[at]))
              : (type == ColumnType.TEXT || cells[at] == Cells.MISSING_INTEGER)
                  && column.isMissing(first + at);
      missing += absent ? 1 : 0;
    }
    return missing;
  }
}
