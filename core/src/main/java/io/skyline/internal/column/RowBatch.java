package io.skyline.internal.column;

import io.skyline.Column;

/** The rows that an expression is being evaluated for: a run, or a list. Not thread-safe. */
final class RowBatch {
  final Lanes result = new Lanes();
  int count;

  private final long[] listed = new long[Lanes.SIZE];
  private boolean isListed;
  private long first;

  void selectRun(long firstRow, int rows) {
    isListed = false;
    first = firstRow;
    count = rows;
  }

  void selectListed(long[] rowIds, int from, int rows) {
    isListed = true;
    System.arraycopy(rowIds, from, listed, 0, rows);
    count = rows;
  }

  long row(int lane) {
    return isListed ? listed[lane] : first + lane;
  }

  void read(Column column, long[] cells) {
    if (isListed) {
      column.gather(listed, cells, count);
    } else {
      column.read(first, cells, count);
    }
  }
}
