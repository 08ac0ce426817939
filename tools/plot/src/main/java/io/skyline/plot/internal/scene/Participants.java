package io.skyline.plot.internal.scene;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.Comparison;
import io.skyline.Criterion;
import io.skyline.Filter;
import io.skyline.MissingPolicy;
import io.skyline.Query;
import io.skyline.Table;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;

/** Tells the rows that took part in a query from those that a filter or a missing cell left out. */
final class Participants {
  /** Integers up to this size are exact as doubles. */
  private static final double EXACT_INTEGERS = 0x1p53;

  private final List<LongPredicate> conditions = new ArrayList<>();

  Participants(Table table, Query query) {
    for (Filter filter : query.filters()) {
      Column column = table.column(filter.column());
      conditions.add(
          row ->
              !column.isMissing(row)
                  && holds(filter.comparison(), compare(column, row, filter.value())));
    }
    if (query.missingPolicy() == MissingPolicy.SKIP) {
      for (Criterion criterion : query.criteria()) {
        Column column = table.column(criterion.column());
        conditions.add(row -> !column.isMissing(row));
      }
    }
  }

  boolean includes(long row) {
    for (LongPredicate condition : conditions) {
      if (!condition.test(row)) {
        return false;
      }
    }
    return true;
  }

  private static int compare(Column column, long row, Object value) {
    if (!(value instanceof Number number)) {
      return String.valueOf(column.text(row)).compareTo(value.toString());
    }
    long cell = column.cell(row);
    return column.type() == ColumnType.DOUBLE
        ? compare(Double.longBitsToDouble(cell), number)
        : compare(cell, number);
  }

  private static int compare(Number cell, Number value) {
    double rounded = cell.doubleValue();
    int order = Double.compare(rounded + 0.0, value.doubleValue() + 0.0);
    boolean isDecided = order != 0 || Math.abs(rounded) < EXACT_INTEGERS;
    return isDecided || Double.isInfinite(rounded) ? order : exact(cell).compareTo(exact(value));
  }

  private static BigDecimal exact(Number number) {
    return number instanceof Long
        ? BigDecimal.valueOf(number.longValue())
        : new BigDecimal(number.doubleValue());
  }

  private static boolean holds(Comparison comparison, int order) {
    return switch (comparison) {
      case LESS -> order < 0;
      case AT_MOST -> order <= 0;
      case EQUAL -> order == 0;
      case NOT_EQUAL -> order != 0;
      case AT_LEAST -> order >= 0;
      case GREATER -> order > 0;
    };
  }
}
