package io.skyline.io.internal.source;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.Memory;
import io.skyline.Table;
import io.skyline.io.ColumnRequest;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Columns that show another column under a new name or as text, without copying it. */
public final class ViewColumns {
  private ViewColumns() {}

  /** Renames the columns whose names are empty or taken, so that a query can tell them apart. */
  public static Table withUniqueNames(Table table, List<ColumnRequest> requests) {
    Set<String> taken = new HashSet<>();
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i < requests.size(); i++) {
      Column column = table.columns().get(i);
      String name = column.name();
      while (name.isEmpty() || !taken.add(name)) {
        name = (name + " (column " + (requests.get(i).position() + 1) + ")").strip();
      }
      columns.add(name.equals(column.name()) ? column : new Renamed(name, column));
    }
    return Table.of(table.rowCount(), columns);
  }

  /** Undoes {@link #withUniqueNames} for one column. */
  public static Column original(Column column) {
    return column instanceof Renamed renamed ? renamed.column : column;
  }

  static Column asText(Column column) {
    return new AsText(column);
  }

  /** A text column that takes its name and its texts from another column. */
  interface TextView extends Column {
    Column column();

    @Override
    default String name() {
      return column().name();
    }

    @Override
    default ColumnType type() {
      return ColumnType.TEXT;
    }

    @Override
    default long cell(long row) {
      throw new UnsupportedOperationException("A text column has no cells.");
    }
  }

  private record AsText(Column column) implements TextView {
    @Override
    public @Nullable String text(long row) {
      return column.text(row);
    }
  }

  private record Renamed(String name, Column column) implements Column {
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
}
