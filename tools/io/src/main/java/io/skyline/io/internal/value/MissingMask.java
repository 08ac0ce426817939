package io.skyline.io.internal.value;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.internal.column.Cells;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Hides the cells of a typed column that the user calls missing. */
public final class MissingMask {
  private MissingMask() {}

  public static Column mask(Column column, MissingTexts missing) {
    boolean isNumeric = column.type() == ColumnType.DOUBLE || column.type() == ColumnType.LONG;
    if (isNumeric) {
      return missing.numbers().isEmpty() ? column : new Numbers(column, missing);
    }
    return missing.isEmpty() || (column.type() != ColumnType.TEXT && !missing.hasDates())
        ? column
        : new Texts(column, missing);
  }

  private abstract static class Masked implements Column {
    final Column column;

    Masked(Column column) {
      this.column = column;
    }

    @Override
    public String name() {
      return column.name();
    }

    @Override
    public ColumnType type() {
      return column.type();
    }
  }

  /** Goes by how a cell prints. */
  private static final class Texts extends Masked {
    private final MissingTexts missing;

    Texts(Column column, MissingTexts missing) {
      super(column);
      this.missing = missing;
    }

    @Override
    public long cell(long row) {
      return isMissing(row) ? Cells.MISSING_INTEGER : column.cell(row);
    }

    @Override
    public boolean isMissing(long row) {
      return text(row) == null;
    }

    @Override
    public @Nullable String text(long row) {
      String text = column.text(row);
      return text == null || missing.has(text) ? null : text;
    }
  }

  private static final class Numbers extends Masked implements Floats.Widened {
    private final long[] cells;
    private final long missingCell;

    Numbers(Column column, MissingTexts missing) {
      super(column);
      boolean isDouble = column.type() == ColumnType.DOUBLE;
      missingCell = isDouble ? Double.doubleToRawLongBits(Double.NaN) : Cells.MISSING_INTEGER;
      cells =
          missing.numbers().stream()
              .filter(
                  number ->
                      isDouble || BigDecimal.valueOf(number.longValue()).compareTo(number) == 0)
              .mapToLong(
                  number ->
                      isDouble
                          ? Double.doubleToRawLongBits(
                              Floats.isSingle(column)
                                  ? Floats.nearest(number)
                                  : number.doubleValue())
                          : number.longValue())
              .toArray();
    }

    @Override
    public long cell(long row) {
      long cell = column.cell(row);
      return isListed(cell) ? missingCell : cell;
    }

    @Override
    public void read(long firstRow, long[] target, int count) {
      column.read(firstRow, target, count);
      for (int i = 0; i < count; i++) {
        target[i] = isListed(target[i]) ? missingCell : target[i];
      }
    }

    @Override
    public boolean isMissing(long row) {
      return column.isMissing(row) || isListed(column.cell(row));
    }

    @Override
    public @Nullable String text(long row) {
      return isMissing(row) ? null : column.text(row);
    }

    @Override
    public boolean holdsFloats() {
      return Floats.isSingle(column);
    }

    private boolean isListed(long cell) {
      for (long listed : cells) {
        if (cell == listed) {
          return true;
        }
      }
      return false;
    }
  }
}
