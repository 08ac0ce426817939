package io.skyline.spark.internal.row;

import io.skyline.Comparison;
import io.skyline.Filter;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;

/**
 * One filter of a query. Spark's own comparisons would not do: they round a large integer to a
 * double, let NaN pass, and order texts differently.
 */
record RowFilter(InputColumn column, Comparison comparison, Bound bound) implements Serializable {
  /** Stands in for infinity beside integers and decimals. */
  private static final BigDecimal BEYOND_ALL = BigDecimal.TEN.pow(40);

  /** Compares the cell of a row with the filter's value. */
  interface Bound extends Serializable {
    int order(UnsafeRow row);
  }

  static RowFilter of(InputColumn column, Filter filter) {
    if ((filter.value() instanceof String) != (column.kind() == CellKind.TEXT)) {
      throw column.refusal("Filter a string by a text, and any other column by a number.");
    }
    return new RowFilter(column, filter.comparison(), bound(column, filter.value()));
  }

  boolean accepts(UnsafeRow row) {
    if (column.isMissing(row)) {
      return false;
    }
    int order = bound.order(row);
    return switch (comparison) {
      case LESS -> order < 0;
      case AT_MOST -> order <= 0;
      case EQUAL -> order == 0;
      case NOT_EQUAL -> order != 0;
      case AT_LEAST -> order >= 0;
      case GREATER -> order > 0;
    };
  }

  private static Bound bound(InputColumn column, Serializable value) {
    if (value instanceof String text) {
      return row -> column.text(row).compareTo(text);
    }
    if (column.kind().isFloating()) {
      double nearest = ((Number) value).doubleValue();
      int error =
          value instanceof Long ? new BigDecimal(nearest).compareTo(exact(column, value)) : 0;
      return near(column, InputColumn.ordered(nearest), error);
    }
    BigDecimal exact = exact(column, value);
    if (column.kind() == CellKind.WIDE_DECIMAL) {
      return row -> column.decimal(row).compareTo(exact);
    }
    BigDecimal digits = exact.movePointRight(column.scale());
    BigDecimal nearest =
        digits
            .setScale(0, RoundingMode.FLOOR)
            .max(BigDecimal.valueOf(Long.MIN_VALUE))
            .min(BigDecimal.valueOf(Long.MAX_VALUE));
    return near(column, nearest.longValueExact(), nearest.compareTo(digits));
  }

  /** Compares with the column's value next to the filter's; {@code error} says on which side. */
  private static Bound near(InputColumn column, long nearest, int error) {
    return row -> {
      int order = Long.compare(column.ordered(row), nearest);
      return order == 0 ? error : order;
    };
  }

  private static BigDecimal exact(InputColumn column, Serializable value) {
    if (!(value instanceof Double real)) {
      return BigDecimal.valueOf((Long) value);
    }
    if (real.isInfinite()) {
      return real > 0 ? BEYOND_ALL : BEYOND_ALL.negate();
    }
    // Beside a decimal, 19.99 means 19.99 and not the double just below it.
    return column.kind().isDecimal() ? BigDecimal.valueOf(real) : new BigDecimal(real);
  }
}
