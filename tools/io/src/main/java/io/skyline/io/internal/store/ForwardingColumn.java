package io.skyline.io.internal.store;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.Memory;
import org.jspecify.annotations.Nullable;

/** A column that is another in all that a subclass does not override. */
public abstract class ForwardingColumn implements Column {
  protected final Column column;

  protected ForwardingColumn(Column column) {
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

  @Override
  public long cell(long row) {
    return column.cell(row);
  }

  @Override
  public void read(long firstRow, long[] cells, int count) {
    column.read(firstRow, cells, count);
  }

  @Override
  public void gather(long[] rows, long[] cells, int count) {
    column.gather(rows, cells, count);
  }

  @Override
  public boolean isMissing(long row) {
    return column.isMissing(row);
  }

  @Override
  public boolean mayHaveMissing() {
    return column.mayHaveMissing();
  }

  @Override
  public @Nullable String text(long row) {
    return column.text(row);
  }

  @Override
  public @Nullable Memory index() {
    return column.index();
  }
}
