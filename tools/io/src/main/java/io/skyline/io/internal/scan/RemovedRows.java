package io.skyline.io.internal.scan;

import io.skyline.Column;
import io.skyline.InvalidQueryException;
import io.skyline.Table;
import io.skyline.internal.expression.Node;
import io.skyline.internal.expression.Operator;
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
  static @Nullable RemovedRows find(TableReader reader, QueryBinder binder) {
    List<Reading.ColumnFilter> untried = new ArrayList<>(binder.filters());
    Expressions expressions = binder.expressions;
    List<Integer> conditions = expressions == null ? List.of() : removers(expressions);
    if (untried.isEmpty() && conditions.isEmpty()) {
      return null;
    }
    try {
      RemovedRows removed = new RemovedRows(reader);
      // A filter's own column may have bad cells in the rows that another removes.

      boolean hasAdvanced = true;
      while (hasAdvanced) {
        hasAdvanced = untried.removeIf(filter -> removed.tryFilter(reader, filter));
        if (expressions != null) {
          hasAdvanced |=
              conditions.removeIf(index -> removed.tryCondition(reader, expressions, index));
        }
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
      removeFailing(passes);
      return true;
    } catch (InputException unreadable) {
      return false;
    }
  }

  /**
   * Returns the conditions that a row still fails once its cells of values are missing. A row that
   * {@code took is missing} removed would come back.
   */
  private static List<Integer> removers(Expressions expressions) {
    List<Integer> indexes = new ArrayList<>();
    for (int index = 0; index < expressions.conditions.size(); index++) {
      Node condition = expressions.conditions.get(index);
      boolean needsValue =
          condition.operator() == Operator.NOT
              && condition.operand(0).operator() == Operator.IS_MISSING;
      Node tested = needsValue ? condition.operand(0).operand(0) : condition;
      if (!expressions.readsValues(tested) || !expressions.fillsGaps(tested)) {
        indexes.add(index);
      }
    }
    return indexes;
  }

  private boolean tryCondition(TableReader reader, Expressions expressions, int index) {
    try {
      List<Integer> slots = expressions.slotsOf(expressions.conditions.get(index));
      Column condition =
          Derived.load(reader, expressions, slots, rowIds.isEmpty() ? null : this).condition(index);
      removeFailing(row -> condition.cell(row) == 1);
      return true;
    } catch (InputException | InvalidQueryException unreadable) {
      return false;
    }
  }

  private void removeFailing(LongPredicate passes) {
    for (long row = 0; row < everyRow.size(); row++) {
      if (!rowIds.get(row) && !passes.test(row)) {
        rowIds.set(row);
        count++;
      }
    }
  }
}
