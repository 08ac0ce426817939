package io.skyline.spark.internal.row;

import static org.apache.spark.sql.functions.lit;

import io.skyline.Comparison;
import io.skyline.spark.internal.version.SparkShim;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.types.Decimal;
import org.apache.spark.sql.types.DecimalType;
import org.jspecify.annotations.Nullable;

/**
 * Gives Spark conditions that it can push down to the source. Each passes at least the rows that
 * its {@link ColumnFilter} does, which still decides. A value has the column's own type, since a
 * cast of the column would stop the push.
 */
public final class PushedFilters {
  private PushedFilters() {}

  public static Dataset<Row> apply(InputColumns columns, BoundQuery query) {
    Dataset<Row> rows = columns.frame();
    for (ColumnFilter filter : query.filters()) {
      Column condition = conditionFor(InputColumns.at(rows, filter.column().ordinal()), filter);
      rows = condition == null ? rows : rows.where(condition);
    }
    return rows;
  }

  static @Nullable Column conditionFor(Column cell, ColumnFilter filter) {
    if (filter.value() instanceof String text) {
      return comparesAlike(filter, text) ? compare(cell, filter.comparison(), lit(text)) : null;
    }
    return filter.column().kind().isFloating()
        ? nearReal(cell, filter)
        : exactlyInSteps(cell, filter);
  }

  /** Spark orders bytes, and Java 16-bit units. They agree beside ASCII, and on what is equal. */
  private static boolean comparesAlike(ColumnFilter filter, String text) {
    boolean orders =
        filter.comparison() != Comparison.EQUAL && filter.comparison() != Comparison.NOT_EQUAL;
    int bound = orders ? 0x80 : Character.MIN_SURROGATE;
    return filter.column().paddedLength() == 0 && text.chars().allMatch(unit -> unit < bound);
  }

  /** One step of slack covers the rounding of the value, and sources that tell -0.0 from 0.0. */
  private static @Nullable Column nearReal(Column cell, ColumnFilter filter) {
    double value = ((Number) filter.value()).doubleValue();
    boolean isFloat = filter.column().kind() == CellKind.FLOAT;
    Column notBelow =
        cell.geq(isFloat ? lit(Math.nextDown((float) value)) : lit(Math.nextDown(value)));
    Column notAbove = cell.leq(isFloat ? lit(Math.nextUp((float) value)) : lit(Math.nextUp(value)));
    return switch (filter.comparison()) {
      case LESS, AT_MOST -> notAbove;
      case GREATER, AT_LEAST -> notBelow;
      case EQUAL -> notBelow.and(notAbove);
      case NOT_EQUAL -> null;
    };
  }

  /** Rounds the value to the column's steps, in the direction that keeps the same rows. */
  private static @Nullable Column exactlyInSteps(Column cell, ColumnFilter filter) {
    Comparison comparison = filter.comparison();
    boolean roundsUp = comparison == Comparison.LESS || comparison == Comparison.AT_LEAST;
    BigDecimal value = filter.exactValue();
    BigDecimal step =
        value.setScale(
            filter.column().scale(), roundsUp ? RoundingMode.CEILING : RoundingMode.FLOOR);
    Object stored = storedAs(filter.column(), step);
    if (stored == null || (comparison == Comparison.NOT_EQUAL && step.compareTo(value) != 0)) {
      return null;
    }
    return compare(cell, comparison, SparkShim.column(new Literal(stored, filter.column().type())));
  }

  /** Returns a value as Spark stores it in a column, or null if it is out of range. */
  private static @Nullable Object storedAs(InputColumn column, BigDecimal value) {
    if (column.type() instanceof DecimalType type) {
      return value.precision() > type.precision()
          ? null
          : Decimal.apply(value, type.precision(), type.scale());
    }
    int bits = value.toBigInteger().bitLength();
    return switch (column.kind()) {
      case BOOLEAN -> value.signum() >= 0 && bits <= 1 ? (Object) (bits == 1) : null;
      case BYTE -> bits < Byte.SIZE ? (Object) value.byteValue() : null;
      case SHORT -> bits < Short.SIZE ? (Object) value.shortValue() : null;
      case INT -> bits < Integer.SIZE ? (Object) value.intValue() : null;
      case LONG -> bits < Long.SIZE ? (Object) value.longValue() : null;
      // A source may be unable to write a time that is thousands of years away.
      case DATE -> bits <= 19 ? (Object) value.intValue() : null;
      case TIMESTAMP -> bits <= 55 ? (Object) value.longValue() : null;
      default -> null;
    };
  }

  private static Column compare(Column cell, Comparison comparison, Column value) {
    return switch (comparison) {
      case LESS -> cell.lt(value);
      case AT_MOST -> cell.leq(value);
      case EQUAL -> cell.equalTo(value);
      case NOT_EQUAL -> cell.notEqual(value);
      case AT_LEAST -> cell.geq(value);
      case GREATER -> cell.gt(value);
    };
  }
}
