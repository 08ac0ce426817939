package io.skyline.spark.internal.row;

import io.skyline.Comparison;
import io.skyline.Filter;
import io.skyline.internal.column.StandardValues;
import io.skyline.internal.key.Condition;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;

/**
 * One filter of a query, on Spark's rows. Spark's own comparisons would not do: they round a large
 * integer to a double, let NaN pass, and order texts differently.
 */
public final class ColumnFilter implements Serializable {
  private static final long serialVersionUID = 1;

  /** Stands in for infinity beside decimals. */
  private static final BigDecimal BEYOND_ALL = BigDecimal.TEN.pow(40);

  private static final long MICROS_PER_DAY = 86_400_000_000L;

  private final InputColumn column;
  private final Filter filter;
  private final Condition condition = new Condition();
  private final BigDecimal decimal;

  ColumnFilter(InputColumn column, Filter given) {
    this.column = column;
    filter = new Filter(given.column(), given.comparison(), inCellUnits(column, given.value()));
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

  InputColumn column() {
    return column;
  }

  Comparison comparison() {
    return filter.comparison();
  }

  Serializable value() {
    return filter.value();
  }

  /** Returns the number with which the cells of an integer or decimal column are compared. */
  BigDecimal exactValue() {
    return !column.kind().isDecimal() && value() instanceof Double real && Double.isFinite(real)
        ? new BigDecimal(real)
        : asWritten(value());
  }

  boolean accepts(UnsafeRow row) {
    return !column.isMissing(row)
        && switch (column.kind()) {
          case TEXT -> condition.holdsForText(column.text(row));
          case WIDE_DECIMAL -> condition.holdsForOrder(column.decimal(row).compareTo(decimal));
          default -> condition.holdsForKey(column.ordered(row));
        };
  }

  private static Serializable inCellUnits(InputColumn column, Serializable value) {
    CellKind kind = column.kind();
    if (value instanceof String text && (kind == CellKind.DATE || kind == CellKind.TIMESTAMP)) {
      return new StandardValues(kind.spelling(), column.name()).parse(text);
    }
    if ((value instanceof String) != (kind == CellKind.TEXT)) {
      throw column.refusal(
          "Filter a string by a text, a date or timestamp by a text or a number, and any other column by a number.");
    }
    if (value instanceof String text) {
      return column.padded(text);
    }
    return kind == CellKind.DATE ? days((Number) value) : value;
  }

  /** No date has more days than an int, so a larger number counts microseconds. */
  private static Serializable days(Number daysOrMicros) {
    long micros = daysOrMicros.longValue();
    if (micros == (int) micros) {
      return daysOrMicros;
    }
    // Any time of day lies between its date and the next.
    return (double) Math.floorDiv(micros, MICROS_PER_DAY)
        + (micros % MICROS_PER_DAY == 0 ? 0 : 0.5);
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
