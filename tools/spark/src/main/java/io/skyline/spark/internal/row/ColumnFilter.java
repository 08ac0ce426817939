package io.skyline.spark.internal.row;

import io.skyline.Filter;
import io.skyline.internal.key.Condition;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;

/**
 * One filter of a query, on Spark's rows. Spark's own comparisons would not do: they round a large
 * integer to a double, let NaN pass, and order texts differently.
 */
final class ColumnFilter implements Serializable {
  private static final long serialVersionUID = 1;

  /** Stands in for infinity beside decimals. */
  private static final BigDecimal BEYOND_ALL = BigDecimal.TEN.pow(40);

  private final InputColumn column;
  private final Condition condition = new Condition();
  private final BigDecimal decimal;

  ColumnFilter(InputColumn column, Filter filter) {
    if ((filter.value() instanceof String) != (column.kind() == CellKind.TEXT)) {
      throw column.refusal("Filter a string by a text, and any other column by a number.");
    }
    this.column = column;
    condition.bind(filter, column.kind().isFloating());
    decimal = column.kind().isDecimal() ? asWritten(filter.value()) : BigDecimal.ZERO;
    if (column.kind() == CellKind.DECIMAL) {
      BigDecimal digits = decimal.movePointRight(column.scale());
      BigDecimal nearest =
          digits
              .setScale(0, RoundingMode.FLOOR)
              .max(BigDecimal.valueOf(Long.MIN_VALUE))
              .min(BigDecimal.valueOf(Long.MAX_VALUE));
      condition.setNearest(nearest.longValueExact(), nearest.compareTo(digits));
    }
  }

  boolean accepts(UnsafeRow row) {
    return !column.isMissing(row)
        && switch (column.kind()) {
          case TEXT -> condition.holdsForText(column.text(row));
          case WIDE_DECIMAL -> condition.holdsForOrder(column.decimal(row).compareTo(decimal));
          default -> condition.holdsForKey(column.ordered(row));
        };
  }

  /** Beside a decimal, 19.99 means 19.99 and not the double just below it. */
  private static BigDecimal asWritten(Serializable value) {
    if (!(value instanceof Double real)) {
      return BigDecimal.valueOf((Long) value);
    }
    if (real.isInfinite()) {
      return real > 0 ? BEYOND_ALL : BEYOND_ALL.negate();
    }
    return BigDecimal.valueOf(real);
  }
}
