package io.skyline.internal.key;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.Filter;
import io.skyline.InvalidQueryException;
import io.skyline.internal.column.Cells;

/** One filter, bound to its column. A missing cell fails it. */
final class RowFilter {
  private final Condition condition = new Condition();
  private Column column = Binding.NO_COLUMN;

  void bind(Column column, Filter filter) {
    this.column = column;
    boolean isText = column.type() == ColumnType.TEXT;
    if (isText != (filter.value() instanceof String)) {
      throw new InvalidQueryException(
          "The filter compares column '%s', which holds %s, with the %s '%s'."
              .formatted(
                  column.name(),
                  isText ? "text" : "numbers",
                  isText ? "number" : "text",
                  filter.value()));
    }
    condition.bind(filter, column.type() == ColumnType.DOUBLE);
  }

  void unbind() {
    column = Binding.NO_COLUMN;
  }

  /** Unpicks the rows that fail, using {@code cells} as scratch. */
  void apply(KeyBatch batch, long[] cells) {
    boolean isText = column.type() == ColumnType.TEXT;
    if (!isText) {
      batch.readCells(column, cells);
    }
    int[] picks = batch.picks();
    int kept = 0;
    for (int k = 0; k < batch.picked(); k++) {
      int at = picks[k];
      picks[kept] = at;
      kept +=
          (isText ? passesText(batch.rowId(at)) : passesCell(cells[at], batch.rowId(at))) ? 1 : 0;
    }
    batch.keepPicks(kept);
  }

  boolean passes(long rowId) {
    return column.type() == ColumnType.TEXT
        ? passesText(rowId)
        : passesCell(column.cell(rowId), rowId);
  }

  private boolean passesText(long rowId) {
    String cell = column.text(rowId);
    return cell != null && condition.holdsForText(cell);
  }

  private boolean passesCell(long cell, long rowId) {
    long key = Keys.ofCell(column.type(), cell);
    if ((key == Keys.WORST || key == Cells.MISSING_INTEGER) && column.isMissing(rowId)) {
      return false;
    }
    return condition.holdsForKey(key);
  }
}
