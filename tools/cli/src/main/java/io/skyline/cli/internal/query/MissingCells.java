package io.skyline.cli.internal.query;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.Criterion;
import io.skyline.MissingPolicy;
import io.skyline.Query;
import io.skyline.Table;
import io.skyline.internal.column.Cells;
import io.skyline.internal.column.CountedColumn;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Counts the missing cells of the criteria, since they change a result without showing in it. */
public final class MissingCells {
  private static final int BATCH = 2048;
  private static final int MOST_COLUMNS_NAMED = 8;

  private MissingCells() {}

  /** Returns one sentence, or null if there is nothing to tell. */
  static @Nullable String describe(Table table, Query query) {
    if (query.missingPolicy() == MissingPolicy.ERROR) {
      return null;
    }
    StringJoiner where = new StringJoiner(", ");
    long total = 0;
    int columns = 0;
    for (Criterion criterion : query.criteria()) {
      long count = count(table.column(criterion.column()), table.rowCount());
      total += count;
      if (count > 0 && ++columns <= MOST_COLUMNS_NAMED) {
        where.add(count + " in '" + criterion.column() + "'");
      }
    }
    if (total == 0) {
      return null;
    }
    return "%d missing %s (%s%s). %s"
        .formatted(
            total,
            total == 1 ? "cell" : "cells",
            where,
            columns > MOST_COLUMNS_NAMED ? ", and more" : "",
            query.missingPolicy() == MissingPolicy.SKIP
                ? "Rows with one were skipped."
                : "Missing counts as worst; --missing skip leaves such rows out.");
  }

  /** Returns the number of missing cells in a column. A dataset knows it without reading. */
  public static long count(Column column, long rows) {
    if (column instanceof CountedColumn counted) {
      return counted.missingCount();
    }
    if (!column.mayHaveMissing()) {
      return 0;
    }
    long missing = 0;
    long[] cells = new long[BATCH];
    for (long first = 0; first < rows; first += BATCH) {
      missing += countBatch(column, first, cells, (int) Math.min(BATCH, rows - first));
    }
    return missing;
  }

  private static int countBatch(Column column, long first, long[] cells, int size) {
    ColumnType type = column.type();
    if (type != ColumnType.TEXT) {
      column.read(first, cells, size);
    }
    int missing = 0;
    for (int at = 0; at < size; at++) {
      boolean absent =
          type == ColumnType.DOUBLE
              ? Double.isNaN(Double.longBitsToDouble(cells[at]))
              : (type == ColumnType.TEXT || cells[at] == Cells.MISSING_INTEGER)
                  && column.isMissing(first + at);
      missing += absent ? 1 : 0;
    }
    return missing;
  }
}
