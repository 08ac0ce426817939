package io.skyline.internal.key;

import io.skyline.Column;
import io.skyline.ColumnType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The place of each value in a categorical criterion's order. */
final class Categories {
  /** A list this short is searched as fast as a map, and binding it allocates nothing. */
  private static final int MOST_SEARCHED = 8;

  private final Map<String, Integer> places = new HashMap<>();
  private List<String> order = List.of();
  private List<String> mapped = List.of();

  void bind(List<String> order) {
    this.order = order;
    if (order.size() > MOST_SEARCHED && !isMapped(order)) {
      places.clear();
      for (int place = 0; place < order.size(); place++) {
        places.put(order.get(place), place);
      }
      mapped = order;
    }
  }

  long key(Column column, long row) {
    String text = column.text(row);
    if (text == null) {
      return Keys.WORST;
    }
    long place = place(text);
    // A double prints as 5.0 where the order says 5.
    boolean isWhole = column.type() == ColumnType.DOUBLE && text.endsWith(".0");
    return place < 0 && isWhole ? place(text.substring(0, text.length() - 2)) : place;
  }

  private long place(String text) {
    if (order.size() <= MOST_SEARCHED) {
      return order.indexOf(text);
    }
    Integer place = places.get(text);
    return place == null ? Dimension.UNLISTED : place;
  }

  private boolean isMapped(List<String> order) {
    boolean same = order.size() == mapped.size();
    for (int place = 0; same && place < order.size(); place++) {
      same = order.get(place).equals(mapped.get(place));
    }
    return same;
  }
}
