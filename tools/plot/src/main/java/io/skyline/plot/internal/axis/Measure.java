package io.skyline.plot.internal.axis;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.Criterion;
import io.skyline.internal.key.Dimension;

/** Reads a criterion as numbers to draw: a category's place, seconds for a time, NaN if missing. */
public final class Measure {
  private final Criterion criterion;
  private final Column column;
  private final Dimension dimension;

  public Measure(Criterion criterion, Dimension dimension) {
    this.criterion = criterion;
    this.column = dimension.column();
    this.dimension = dimension;
  }

  public double value(long row) {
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
