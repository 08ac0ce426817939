package io.skyline;

import io.skyline.internal.column.Cells;
import org.jspecify.annotations.Nullable;

/**
 * One column of a {@link Table}, read in place as 64-bit cells.
 *
 * <p>A missing cell reads as NaN in a {@code DOUBLE} column and as {@code Long.MIN_VALUE} in the
 * other numeric types, where {@link #isMissing} tells it from the number.
 *
 * <p>Thread safety: an implementation must allow reads from several threads at once, and must not
 * change while a query runs.
 */
public interface Column {
  /** Returns the name that queries use for this column. */
  String name();

  /** Returns what the cells hold. */
  ColumnType type();

  /** Returns the cell of a row. It is never called on a {@code TEXT} column. */
  long cell(long row);

  /** Copies the cells of {@code count} consecutive rows to the start of {@code cells}. */
  default void read(long firstRow, long[] cells, int count) {
    for (int i = 0; i < count; i++) {
      cells[i] = cell(firstRow + i);
    }
  }

  /** Copies the cells of the first {@code count} of {@code rows} to the start of {@code cells}. */
  default void gather(long[] rows, long[] cells, int count) {
    for (int i = 0; i < count; i++) {
      cells[i] = cell(rows[i]);
    }
  }

  /** Returns whether the row has no value here. */
  default boolean isMissing(long row) {
    return switch (type()) {
      case DOUBLE -> Double.isNaN(Double.longBitsToDouble(cell(row)));
      case TEXT -> text(row) == null;
      default -> false;
    };
  }

  /** Returns false only if no cell is missing, which spares a query a pass over integers. */
  default boolean mayHaveMissing() {
    return true;
  }

  /** Returns the value of a row as text, or null if missing. {@code TEXT} columns override it. */
  default @Nullable String text(long row) {
    return isMissing(row) ? null : Cells.format(type(), cell(row));
  }

  /**
   * Returns this column's stored dimensional index, or null if it has none. The caller only borrows
   * it, to read.
   *
   * <p>The index has two words for every row of the table: the row id, then its cell. Entries
   * ascend by value ({@code -0.0} equals {@code 0.0}), then by id; rows with a missing cell come
   * last.
   */
  default @Nullable Memory index() {
    return null;
  }
}
