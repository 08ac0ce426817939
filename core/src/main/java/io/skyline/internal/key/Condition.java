package io.skyline.internal.key;

import io.skyline.Comparison;
import io.skyline.Filter;
import io.skyline.internal.column.Cells;
import java.io.Serializable;

/**
 * What one filter asks of a value that is not missing. It compares doubles with integers exactly.
 */
public final class Condition implements Serializable {
  private static final long serialVersionUID = 1;

  private Comparison comparison = Comparison.EQUAL;
  private String text = "";

  /** The key of a value of the column's type such that none lies between it and the filter's. */
  private long nearestKey;

  /** How that value compares with the filter's: -1, 0 or 1. */
  private int nearestOrder;

  /** Binds it to a filter on a column of doubles, or else of integers or texts. */
  public void bind(Filter filter, boolean holdsDoubles) {
    comparison = filter.comparison();
    if (filter.value() instanceof String value) {
      text = value;
    } else if (filter.value() instanceof Long value) {
      double rounded = (double) value;
      setNearest(
          holdsDoubles ? keyOf(rounded) : value, holdsDoubles ? -Cells.compare(value, rounded) : 0);
    } else {
      double value = (Double) filter.value();
      long cut = (long) value;
      setNearest(holdsDoubles ? keyOf(value) : cut, holdsDoubles ? 0 : Cells.compare(cut, value));
    }
  }

  /** Replaces the filter's number by the key next to it, and how that key compares with it. */
  public void setNearest(long key, int order) {
    nearestKey = key;
    nearestOrder = order;
  }

  public boolean holdsForText(String cell) {
    return holdsForOrder(cell.compareTo(text));
  }

  /** Takes the ascending key of a number. */
  public boolean holdsForKey(long key) {
    return holdsForOrder(key == nearestKey ? nearestOrder : Long.compare(key, nearestKey));
  }

  /** Takes how a value compares with the filter's. */
  public boolean holdsForOrder(int order) {
    return Cells.holds(comparison, order);
  }

  private static long keyOf(double value) {
    return Keys.ofDouble(Double.doubleToRawLongBits(value));
  }
}
