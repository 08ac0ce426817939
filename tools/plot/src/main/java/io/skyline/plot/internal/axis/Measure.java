package io.skyline.plot.internal.axis;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.Criterion;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads a criterion as numbers to draw: a category's place, seconds for a time, NaN if missing. */
public final class Measure {
  private final Criterion criterion;
  private final Column column;
  private final Map<String, Integer> places = new HashMap<>();

  public Measure(Criterion criterion, Column column) {
    this.criterion = criterion;
    this.column = column;
    List<String> categories = criterion.categories();
    for (int i = 0; i < categories.size(); i++) {
      places.put(categories.get(i), i);
    }
  }

  public double value(long row) {
    if (!places.isEmpty()) {
      Integer place = places.get(column.text(row));
      return place == null ? Double.NaN : place;
    }
    if (column.type() == ColumnType.TEXT || column.isMissing(row)) {
      return Double.NaN;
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
