package io.skyline.io.internal.table;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.RowSet;
import org.jspecify.annotations.Nullable;

/** A column that has the cells of only some rows, under their ids in the file. Not thread-safe. */
final class SparseColumn implements Column {
  private final Column cells;
  private final RowSet rows;
  private long latest;

  SparseColumn(Column cells, RowSet rows) {
    this.cells = cells;
    this.rows = rows;
  }

  @Override
  public String name() {
    return cells.name();
  }

  @Override
  public ColumnType type() {
    return cells.type();
  }

  @Override
  public long cell(long row) {
    return cells.cell(positionOf(row));
  }

  @Override
  public boolean isMissing(long row) {
    return cells.isMissing(positionOf(row));
  }

  @Override
  public @Nullable String text(long row) {
    return cells.text(positionOf(row));
  }

  private long positionOf(long row) {
    if (rows.id(latest) != row) {
      boolean isNext = latest + 1 < rows.size() && rows.id(latest + 1) == row;
      latest = isNext ? latest + 1 : Math.min(rows.size() - 1, RowIndex.countBelow(rows, row));
    }
    if (rows.id(latest) != row) {
      throw new IndexOutOfBoundsException("Row " + row + " was not among those announced.");
    }
    return latest;
  }
}
