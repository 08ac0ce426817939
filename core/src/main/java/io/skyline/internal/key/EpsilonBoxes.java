package io.skyline.internal.key;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.InvalidQueryException;

/** The epsilon boxes {@code floor(value / width)}. Integers in whole widths divide exactly. */
final class EpsilonBoxes {
  private EpsilonBoxes() {}

  /** Returns the ascending key of the box of a value that is not missing. */
  static long key(Column column, long rowId, double width) {
    if (dividesExactly(column, width)) {
      return Math.floorDiv(column.cell(rowId), (long) width);
    }
    double value = value(column, rowId);
    if (Double.isFinite(value) && Double.isInfinite(value / width)) {
      throw new InvalidQueryException(
          "The epsilon of '%s' is too small for the value %s. Use a larger one."
              .formatted(column.name(), value));
    }
    return Keys.ofDouble(Double.doubleToRawLongBits(Math.floor(value / width)));
  }

  /** Returns the distance to the box's best edge in widths, or 0 if the value is infinite. */
  static double offset(Column column, long rowId, double width, boolean maximized) {
    double quotient = value(column, rowId) / width;
    if (Double.isInfinite(quotient)) {
      return 0;
    }
    double aboveFloor =
        dividesExactly(column, width)
            ? (double) Math.floorMod(column.cell(rowId), (long) width) / width
            : quotient - Math.floor(quotient);
    return maximized ? 1 - aboveFloor : aboveFloor;
  }

  private static boolean dividesExactly(Column column, double width) {
    return column.type() != ColumnType.DOUBLE && width == Math.rint(width) && width < 0x1p63;
  }

  static double value(Column column, long rowId) {
    long cell = column.cell(rowId);
    return column.type() == ColumnType.DOUBLE ? Double.longBitsToDouble(cell) : (double) cell;
  }
}
