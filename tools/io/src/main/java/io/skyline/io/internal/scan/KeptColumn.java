package io.skyline.io.internal.scan;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.RowSet;
import io.skyline.io.internal.table.RowIndex;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A computed column by the ids of the source. A row that the query dropped is looked up in another
 * column, which is loaded only then. Not thread-safe.
 */
final class KeptColumn implements Column {
  private final Column kept;
  private final RowSet rowIds;
  private final Supplier<Column> loader;
  private @Nullable Column everyRow;
  private long latest;

  KeptColumn(Column kept, RowSet rowIds, Supplier<Column> loader) {
    this.kept = kept;
    this.rowIds = rowIds;
    this.loader = loader;
  }

  @Override
  public String name() {
    return kept.name();
  }

  @Override
  public ColumnType type() {
    return kept.type();
  }

  @Override
  public long cell(long row) {
    return find(row).cell(latest);
  }

  @Override
  public boolean isMissing(long row) {
    return find(row).isMissing(latest);
  }

  @Override
  public @Nullable String text(long row) {
    return find(row).text(latest);
  }

  /** Returns the column that has a row, and leaves its position there in {@link #latest}. */
  private Column find(long row) {
    if (everyRow == null) {
      if (latest >= rowIds.size() || rowIds.id(latest) != row) {
        latest = RowIndex.countBelow(rowIds, row);
      }
      if (latest < rowIds.size() && rowIds.id(latest) == row) {
        return kept;
      }
      everyRow = loader.get();
    }
    latest = row;
    return everyRow;
  }
}
