package io.skyline.io.internal.parquet.value;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.io.internal.value.Floats;
import org.jspecify.annotations.Nullable;

/** A column of doubles that were floats, and that print as floats do. */
record FloatColumn(Column widened) implements Column, Floats.Widened {
  @Override
  public String name() {
    return widened.name();
  }

  @Override
  public ColumnType type() {
    return ColumnType.DOUBLE;
  }

  @Override
  public long cell(long row) {
    return widened.cell(row);
  }

  @Override
  public void read(long firstRow, long[] cells, int count) {
    widened.read(firstRow, cells, count);
  }

  @Override
  public @Nullable String text(long row) {
    return isMissing(row) ? null : Float.toString((float) Double.longBitsToDouble(cell(row)));
  }

  @Override
  public boolean holdsFloats() {
    return true;
  }
}
