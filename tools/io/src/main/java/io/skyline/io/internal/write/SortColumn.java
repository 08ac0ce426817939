package io.skyline.io.internal.write;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.RowSet;
import io.skyline.internal.key.Keys;
import java.util.List;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The values to sort some rows by, read by a row's position among them. */
interface SortColumn {
  boolean isMissing(long position);

  /** Returns the ascending key of a value that is not text. */
  long key(long position);

  default boolean isText() {
    return false;
  }

  default @Nullable String text(long position) {
    return null;
  }

  /** A column of a table, and the way from a position to its row there. */
  record Values(Column column, LongUnaryOperator rows) implements SortColumn {
    @Override
    public boolean isMissing(long position) {
      return column.isMissing(rows.applyAsLong(position));
    }

    @Override
    public long key(long position) {
      return Keys.ofCell(column.type(), column.cell(rows.applyAsLong(position)));
    }

    @Override
    public boolean isText() {
      return column.type() == ColumnType.TEXT;
    }

    @Override
    public @Nullable String text(long position) {
      return column.text(rows.applyAsLong(position));
    }
  }

  /** Categories by their place in an order. One that is not listed counts as missing. */
  record Places(SortColumn texts, List<String> order) implements SortColumn {
    @Override
    public boolean isMissing(long position) {
      return key(position) < 0;
    }

    @Override
    public long key(long position) {
      String text = texts.text(position);
      return text == null ? -1 : order.indexOf(text);
    }
  }

  /** A column that the output adds. */
  record Added(AddedColumn column, RowSet rows) implements SortColumn {
    @Override
    public boolean isMissing(long position) {
      return column.isMissing(rows.id(position), rows.rank(position));
    }

    @Override
    public long key(long position) {
      return Keys.ofCell(column.type(), column.cell(rows.id(position), rows.rank(position)));
    }
  }
}
