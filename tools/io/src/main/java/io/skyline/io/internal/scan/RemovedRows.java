package io.skyline.io.internal.scan;

import io.skyline.Table;
import io.skyline.io.ColumnRequest;
import io.skyline.io.InputException;
import io.skyline.io.internal.store.FlagStore;
import io.skyline.io.internal.table.Reading;
import io.skyline.io.internal.table.RowIndex;
import io.skyline.io.internal.table.TableReader;
import io.skyline.io.internal.typed.MissingMarkers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The places of the rows that a query's filters remove. A bad cell in one of them is no error.
 * Finding them takes passes of their own, so that is done only once a bad cell has been met.
 */
final class RemovedRows implements LongPredicate {
  private final FlagStore rowIds;
  private final RowIndex everyRow;
  private long count;

  private RemovedRows(TableReader reader) {
    rowIds = reader.context().own(new FlagStore(reader.context().options().allocator()));
    everyRow = reader.indexEveryRow();
  }

  /** Returns null if the filters remove no row, or none of them can be tried. */
  static @Nullable RemovedRows find(TableReader reader, List<Reading.ColumnFilter> filters) {
    try {
      RemovedRows removed = new RemovedRows(reader);
      // A filter's own column may have bad cells in the rows that another removes.
      List<Reading.ColumnFilter> untried = new ArrayList<>(filters);
      boolean hasAdvanced = true;
      while (hasAdvanced) {
        hasAdvanced = untried.removeIf(filter -> removed.tryFilter(reader, filter));
      }
      return removed.rowIds.isEmpty() ? null : removed;
    } catch (InputException malformed) {
      // The bad cell came first, so it remains the fault to name.
      return null;
    }
  }

  @Override
  public boolean test(long place) {
    long rowId = everyRow.rowAt(place);
    return rowId >= 0 && rowIds.get(rowId);
  }

  long count() {
    return count;
  }

  private boolean tryFilter(TableReader reader, Reading.ColumnFilter test) {
    List<ColumnRequest> requests = List.of(test.column());
    try {
      Table loaded = reader.load(requests, rowIds.isEmpty() ? null : this);
      ColumnTest passes =
          new ColumnTest(
              MissingMarkers.mask(loaded, requests).columns().get(0),
              test.filter(),
              reader.literalsOf(loaded.columns().get(0)));
      for (long row = 0; row < loaded.rowCount(); row++) {
        if (!passes.test(row) && !rowIds.get(row)) {
          rowIds.set(row);
          count++;
        }
      }
      return true;
    } catch (InputException unreadable) {
      return false;
    }
  }
}
