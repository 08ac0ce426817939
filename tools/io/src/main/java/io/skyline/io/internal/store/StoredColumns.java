package io.skyline.io.internal.store;

import io.skyline.Column;
import io.skyline.ColumnType;
import org.jspecify.annotations.Nullable;

/** Columns over stores. They only borrow the stores, which their maker closes. */
public final class StoredColumns {
  private StoredColumns() {}

  /**
   * Returns a column that has no value in the flagged rows, whose cells must hold {@link
   * io.skyline.internal.column.Cells#MISSING_INTEGER}. Doubles ignore the flags: NaN is missing.
   */
  public static Column cells(
      String name, ColumnType type, CellStore cells, @Nullable FlagStore missing) {
    if (type == ColumnType.TEXT) {
      throw new IllegalArgumentException("A text column has no cells.");
    }
    return new Numbers(name, type, cells, type == ColumnType.DOUBLE ? null : missing);
  }

  /** Returns a column of text. */
  public static Column texts(String name, TextStore texts) {
    return new Texts(name, texts);
  }

  private record Numbers(String name, ColumnType type, CellStore store, @Nullable FlagStore missing)
      implements Column {
    @Override
    public long cell(long row) {
      return store.get(row);
    }

    @Override
    public void read(long firstRow, long[] cells, int count) {
      store.read(firstRow, cells, 0, count);
    }

    @Override
    public void gather(long[] rows, long[] cells, int count) {
      store.gather(rows, cells, count);
    }

    @Override
    public boolean isMissing(long row) {
      return missing == null ? Column.super.isMissing(row) : missing.get(row);
    }

    @Override
    public boolean mayHaveMissing() {
      return missing == null ? type == ColumnType.DOUBLE : !missing.isEmpty();
    }
  }

  private record Texts(String name, TextStore store) implements Column {
    @Override
    public ColumnType type() {
      return ColumnType.TEXT;
    }

    @Override
    public long cell(long row) {
      throw new UnsupportedOperationException("A text column has no cells.");
    }

    @Override
    public boolean isMissing(long row) {
      return store.isMissing(row);
    }

    @Override
    public @Nullable String text(long row) {
      return store.get(row);
    }
  }
}
