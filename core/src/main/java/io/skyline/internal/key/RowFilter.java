package io.skyline.internal.key;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.Comparison;
import io.skyline.Filter;
import io.skyline.InvalidQueryException;
import io.skyline.internal.column.Cells;

/** One filter, bound to its column. It compares doubles with integers exactly. */
final class RowFilter {
  private Column column = Binding.NO_COLUMN;
  private Comparison comparison = Comparison.EQUAL;
  private String text = "";

  /** The key of a value of the column's type such that none lies between it and the filter's. */
  private long nearestKey;

  /** How that value compares with the filter's: -1, 0 or 1. */
  private int nearestOrder;

  void bind(Column column, Filter filter) {
    this.column = column;
    comparison = filter.comparison();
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
    if (filter.value() instanceof String value) {
      text = value;
    } else if (filter.value() instanceof Long value) {
      bindInteger(value);
    } else {
      bindDouble((Double) filter.value());
    }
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
      kept += (isText ? passesText(batch.id(at)) : passesCell(cells[at], batch.id(at))) ? 1 : 0;
    }
    batch.keepPicks(kept);
  }

  boolean passes(long row) {
    return column.type() == ColumnType.TEXT ? passesText(row) : passesCell(column.cell(row), row);
  }

  private void bindInteger(long value) {
    if (column.type() == ColumnType.DOUBLE) {
      double nearest = (double) value;
      nearestKey = Keys.ofDouble(Double.doubleToRawLongBits(nearest));
      nearestOrder = -compare(value, nearest);
    } else {
      nearestKey = value;
      nearestOrder = 0;
    }
  }

  private void bindDouble(double value) {
    if (column.type() == ColumnType.DOUBLE) {
      nearestKey = Keys.ofDouble(Double.doubleToRawLongBits(value));
      nearestOrder = 0;
    } else {
      nearestKey = (long) value;
      nearestOrder = compare(nearestKey, value);
    }
  }

  private static int compare(long integer, double real) {
    if (real >= 0x1p63 || real < -0x1p63) {
      return real > 0 ? -1 : 1;
    }
    long whole = (long) real;
    return integer != whole
        ? Long.compare(integer, whole)
        : (int) -Math.signum(real - (double) whole);
  }

  private boolean passesText(long row) {
    String cell = column.text(row);
    return cell != null && holds(cell.compareTo(text));
  }

  private boolean passesCell(long cell, long row) {
    long key = Keys.ofCell(column.type(), cell);
    if ((key == Keys.WORST || key == Cells.MISSING_INTEGER) && column.isMissing(row)) {
      return false;
    }
    return holds(key == nearestKey ? nearestOrder : Long.compare(key, nearestKey));
  }

  private boolean holds(int order) {
    return switch (comparison) {
      case LESS -> order < 0;
      case AT_MOST -> order <= 0;
      case EQUAL -> order == 0;
      case NOT_EQUAL -> order != 0;
      case AT_LEAST -> order >= 0;
      case GREATER -> order > 0;
    };
  }
}
