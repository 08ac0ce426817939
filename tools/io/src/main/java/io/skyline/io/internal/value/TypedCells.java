package io.skyline.io.internal.value;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.internal.column.Cells;
import java.util.Objects;

/**
 * Adds the cells of a typed column to a batch, with the clues that text of the same values would
 * leave. So one set of rules finds the type that fits all files of a table. Not thread-safe.
 */
final class TypedCells {
  private static final long MICROS_A_DAY = 86_400_000_000L;
  private static final long NANOS_A_MICRO = 1000;
  private static final long EXACT_LIMIT = 1L << 53;

  private long[] cells = new long[0];

  /** Adds the first rows of a column to a batch that does not hold text. */
  void addTo(CellBatch batch, Column column, int count, long place) {
    ColumnType type = column.type();
    int clues = cluesOf(column);
    if (count > 0 && (clues & ~batch.evidence.clues()) != 0) {
      batch.evidence.add(clues, place, Objects.requireNonNullElse(column.text(0), ""));
    }
    if (type == ColumnType.TEXT) {
      for (int row = 0; row < count; row++) {
        batch.addMissing();
      }
      return;
    }
    cells = cells.length < count ? new long[count] : cells;
    column.read(0, cells, count);
    if (type != ColumnType.DOUBLE && type != ColumnType.INSTANT_NANOS) {
      noteLargeCells(batch, column, count, place);
    }
    if (type == batch.style.type() && (type == ColumnType.DOUBLE || !column.mayHaveMissing())) {
      batch.reserve(count);
      System.arraycopy(cells, 0, batch.cells, batch.size, count);
      batch.size += count;
      batch.mayHaveGaps |= type == ColumnType.DOUBLE;
    } else {
      convert(batch, column, count);
    }
  }

  private static int cluesOf(Column column) {
    return switch (column.type()) {
      case DOUBLE ->
          Clue.NUMBER | Clue.NO_PERCENT | (Floats.isSingle(column) ? Clue.SINGLE : Clue.WIDE);
      case LONG -> Clue.NUMBER | Clue.NO_PERCENT | Clue.PLAIN_INTEGER;
      case BOOLEAN -> Clue.BOOLEAN;
      case DATE -> Clue.DATE;
      case INSTANT_MICROS -> Clue.DATE | Clue.ZONED;
      case INSTANT_NANOS -> Clue.DATE | Clue.ZONED | Clue.NANOS;
      case TEXT -> Clue.WORD;
    };
  }

  /** Notes a cell that would not fit the wider type that another file may ask for. */
  private void noteLargeCells(CellBatch batch, Column column, int count, long place) {
    boolean isInteger = column.type() == ColumnType.LONG;
    long limit =
        isInteger
            ? EXACT_LIMIT
            : Long.MAX_VALUE
                / NANOS_A_MICRO
                / (column.type() == ColumnType.DATE ? MICROS_A_DAY : 1);
    for (int row = 0; row < count; row++) {
      long cell = cells[row];
      if ((cell > limit || cell < -limit)
          && !column.isMissing(row)
          && (!isInteger || (long) (double) cell != cell || cell == Long.MAX_VALUE)) {
        batch.evidence.add(
            isInteger ? Clue.INEXACT : Clue.FAR, place + row, String.valueOf(column.text(row)));
        return;
      }
    }
  }

  /** A cell that the batch's type cannot hold means nothing: its clues bring another pass. */
  private void convert(CellBatch batch, Column column, int count) {
    ColumnType from = column.type();
    ColumnType to = batch.style.type();
    long factor = from == ColumnType.DATE && to != from ? MICROS_A_DAY : 1;
    factor *= to == ColumnType.INSTANT_NANOS && to != from ? NANOS_A_MICRO : 1;
    for (int row = 0; row < count; row++) {
      if (cells[row] == Cells.MISSING_INTEGER && column.isMissing(row)) {
        batch.addMissing();
      } else {
        batch.addCell(
            to == ColumnType.DOUBLE
                ? Double.doubleToRawLongBits((double) cells[row])
                : cells[row] * factor);
      }
    }
  }
}
