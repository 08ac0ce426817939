package io.skyline.plot.internal.axis;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.Criterion;
import io.skyline.internal.key.Dimension;

/** Reads a criterion as numbers to draw: a category's place, seconds for a time, NaN if missing. */
public final class Measure {
  static final double NEGATIVE = -1;

  private final Criterion criterion;
  private final Column column;
  private final Dimension dimension;
  private final boolean logarithmic;

  public Measure(Criterion criterion, Dimension dimension, boolean logarithmic) {
    this.criterion = criterion;
    this.column = dimension.column();
    this.dimension = dimension;
    this.logarithmic = logarithmic;
  }

  /** Returns a row's value. On a logarithmic axis all negative ones are {@link #NEGATIVE}. */
  public double value(long row) {
    double value = exactValue(row);
    return logarithmic && value < 0 && Double.isFinite(value) ? NEGATIVE : value;
  }

  /** Returns whether a value lies on the scale of the axis, and not in a slot beside it. */
  public boolean isOnScale(double value) {
    return Double.isFinite(value) && (value > 0 || !logarithmic);
  }

  public Dimension dimension() {
    return dimension;
  }

  boolean isLogarithmic() {
    return logarithmic;
  }

  private double exactValue(long row) {
    if (column.isMissing(row)) {
      return Double.NaN;
    }
    if (!criterion.categories().isEmpty()) {
      return (double) dimension.key(row);
    }
    long cell = column.cell(row);
    return switch (column.type()) {
      case DOUBLE -> Double.longBitsToDouble(cell) + 0.0; // Adding zero turns -0.0 into 0.0.
      case DATE -> (double) cell * TimeTicks.DAY;
      case INSTANT_MICROS -> (double) cell / 1e6;
      case INSTANT_NANOS -> (double) cell / 1e9;
      default -> (double) cell;
    };
  }

  Criterion criterion() {
    return criterion;
  }

  ColumnType type() {
    return column.type();
  }
}
