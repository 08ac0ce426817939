package io.skyline.io.internal.parquet.value;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.internal.column.Cells;
import io.skyline.io.ColumnRequest;
import io.skyline.io.internal.parquet.file.ParquetProblem;
import io.skyline.io.internal.parquet.page.LeafValues;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.store.CellStore;
import io.skyline.io.internal.store.StoredColumns;
import io.skyline.io.internal.terminal.TerminalText;
import io.skyline.io.internal.typed.ComputedTexts;
import io.skyline.io.internal.typed.LargeNumbers;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.function.LongPredicate;
import java.util.function.LongToDoubleFunction;
import java.util.function.LongUnaryOperator;

/**
 * Makes a table's column of a leaf that is not nested. It converts the cells in place, so the
 * leaf's values cannot be read afterwards.
 */
public final class LeafColumn {
  /** Decimals of this many digits are all different doubles, in the same order. */
  private static final int SAFE_DIGITS = 15;

  private final String name;
  private final TypedLeaf leaf;
  private final LeafValues values;
  private final Extremes extremes;
  private final SourceContext context;

  /** Takes some or all of the values of a leaf, and the extremes of all. */
  public LeafColumn(String name, LeafValues values, Extremes extremes, SourceContext context) {
    this.extremes = extremes;
    this.name = name;
    this.leaf = new TypedLeaf(values);
    this.values = values;
    this.context = context;
  }

  public Column as(ColumnRequest.Use use) {
    if (use == ColumnRequest.Use.TEXT) {
      return texts();
    }
    boolean needsValues = use == ColumnRequest.Use.VALUES;
    return switch (leaf.type().kind()) {
      case BOOLEAN -> stored(ColumnType.BOOLEAN);
      case INTEGER -> stored(ColumnType.LONG);
      case DOUBLE -> stored(ColumnType.DOUBLE);
      case DATE -> stored(ColumnType.DATE);
      case HALF, FLOAT -> new FloatColumn(doubles(leaf::single));
      case UNSIGNED, DECIMAL -> leaf.type().scale() == 0 ? integers(needsValues) : decimals();
      case TIME -> needsValues ? decimals() : texts();
      case TIMESTAMP -> instants();
      case UUID, INTERVAL, BYTES -> texts();
    };
  }

  /** Integers that need more than 64 bits are mostly identifiers, which rounding would merge. */
  private Column integers(boolean needsValues) {
    if (extremes.fitsLong) {
      return converted(ColumnType.LONG, row -> leaf.decimal(row).longValue());
    }
    return needsValues ? decimals() : texts();
  }

  private Column decimals() {
    if (!all(row -> isSafe(leaf.decimal(row)))) {
      LargeNumbers.noticeRounding(context, name);
    }
    return doubles(row -> leaf.decimal(row).doubleValue());
  }

  private Column instants() {
    LeafType type = leaf.type();
    if (type.isInteger() && type.scale() != LeafType.MILLIS) {
      return stored(
          type.scale() == LeafType.NANOS ? ColumnType.INSTANT_NANOS : ColumnType.INSTANT_MICROS);
    }
    if (extremes.needsNanos && extremes.fitsNanos) {
      return converted(
          ColumnType.INSTANT_NANOS, row -> count(leaf.instant(row), Extremes.NANOS_PER_SECOND));
    }
    if (!all(row -> Extremes.fits(leaf.instant(row), Extremes.MICROS_PER_SECOND))) {
      throw ParquetProblem.unsupported("has a time over 290,000 years from now. Make it null.");
    }
    if (extremes.needsNanos) {
      context.notice(
          "column "
              + TerminalText.quote(name)
              + " has times outside the years 1677 to 2262,"
              + " so its times are compared to the microsecond.");
    }
    return converted(
        ColumnType.INSTANT_MICROS, row -> count(leaf.instant(row), Extremes.MICROS_PER_SECOND));
  }

  /** A value that has no text fails here, where the error can name its column. */
  private Column texts() {
    LeafType.Kind kind = leaf.type().kind();
    if (kind == LeafType.Kind.TIME || kind == LeafType.Kind.DECIMAL) {
      all(row -> leaf.text(row) != null);
    }
    return ComputedTexts.column(
        name, RepeatedTexts.pays(leaf) ? new RepeatedTexts(leaf)::text : leaf::text);
  }

  private Column doubles(LongToDoubleFunction value) {
    return converted(ColumnType.DOUBLE, row -> Double.doubleToLongBits(value.applyAsDouble(row)));
  }

  private Column converted(ColumnType type, LongUnaryOperator cellOfRow) {
    long missing =
        type == ColumnType.DOUBLE ? Double.doubleToLongBits(Double.NaN) : Cells.MISSING_INTEGER;
    CellStore cells = values.cells();
    for (long row = 0; row < cells.size(); row++) {
      cells.set(row, values.isNull(row) ? missing : cellOfRow.applyAsLong(row));
    }
    return stored(type);
  }

  private Column stored(ColumnType type) {
    return StoredColumns.cells(name, type, values.cells(), values.nulls());
  }

  private boolean all(LongPredicate holds) {
    for (long row = 0; row < values.rowCount(); row++) {
      if (!values.isNull(row) && !holds.test(row)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isSafe(BigDecimal value) {
    return value.precision() <= SAFE_DIGITS
        || value.stripTrailingZeros().precision() <= SAFE_DIGITS;
  }

  private static long count(Instant instant, long unitsPerSecond) {
    return instant.getEpochSecond() * unitsPerSecond
        + instant.getNano() / (Extremes.NANOS_PER_SECOND / unitsPerSecond);
  }
}
