package io.skyline.io.internal.scan;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.Table;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.store.CellStore;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A column with only the rows that meet some conditions. */
final class ChosenRows implements Column {
  private static final int BATCH = 2048;

  private final Column column;
  private final CellStore rowIds;

  private ChosenRows(Column column, CellStore rowIds) {
    this.column = column;
    this.rowIds = rowIds;
  }

  /** Returns the rows of a table in which all of some columns of booleans are true. */
  static Table of(Table table, List<Column> conditions, SourceContext context) {
    CellStore rowIds = context.own(new CellStore(context.options().allocator()));
    long[] truths = new long[BATCH];
    boolean[] fails = new boolean[BATCH];
    for (long first = 0; first < table.rowCount(); first += BATCH) {
      int count = (int) Math.min(BATCH, table.rowCount() - first);
      Arrays.fill(fails, false);
      for (Column condition : conditions) {
        condition.read(first, truths, count);
        for (int row = 0; row < count; row++) {
          fails[row] |= truths[row] != 1;
        }
      }
      for (int row = 0; row < count; row++) {
        if (!fails[row]) {
          rowIds.append(first + row);
        }
      }
    }
    List<Column> columns = new ArrayList<>();
    for (Column column : table.columns()) {
      columns.add(new ChosenRows(column, rowIds));
    }
    return Table.of(rowIds.size(), columns);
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
    return column.cell(rowIds.get(row));
  }

  @Override
  public boolean isMissing(long row) {
    return column.isMissing(rowIds.get(row));
  }

  @Override
  public @Nullable String text(long row) {
    return column.text(rowIds.get(row));
  }
}
