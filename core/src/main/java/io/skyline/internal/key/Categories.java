package io.skyline.internal.key;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The place of each value in a categorical criterion's order. */
public final class Categories implements Serializable {
  /** The place of a value that the order does not list. */
  public static final long UNLISTED = -1;

  private static final long serialVersionUID = 1;

  /** A list this short is searched as fast as a map, and binding it allocates nothing. */
  private static final int MOST_SEARCHED = 8;

  private final Map<String, Integer> places = new HashMap<>();
  private List<String> order = List.of();
  private List<String> mapped = List.of();

  public void bind(List<String> order) {
    this.order = order;
    if (order.size() > MOST_SEARCHED && !isMapped(order)) {
      places.clear();
      for (int place = 0; place < order.size(); place++) {
        places.put(order.get(place), place);
      }
      mapped = order;
    }
  }

  /**
   * Returns the place of a value. A number may print as 5.0 or 4.50 where the order says 5 or 4.5.
   */
  public long place(String text, boolean isNumber) {
    long place = find(text);
    return place == UNLISTED && isNumber ? find(withoutIdleZeros(text)) : place;
  }

  /** Returns 5 for 5.0 and 4.5 for 4.50. Any text but a plain decimal number stays as it is. */
  public static String withoutIdleZeros(String text) {
    int point = text.indexOf('.');
    int first = text.startsWith("-") ? 1 : 0;
    boolean isDecimal = point > first && point < text.length() - 1;
    for (int at = first; isDecimal && at < text.length(); at++) {
      isDecimal = at == point || (text.charAt(at) >= '0' && text.charAt(at) <= '9');
    }
    if (!isDecimal) {
      return text;
    }
    int end = text.length();
    while (text.charAt(end - 1) == '0') {
      end--;
    }
    return text.substring(0, end == point + 1 ? point : end);
  }

  private long find(String text) {
    if (order.size() <= MOST_SEARCHED) {
      return order.indexOf(text);
    }
    Integer place = places.get(text);
    return place == null ? UNLISTED : place;
  }

  private boolean isMapped(List<String> order) {
    boolean same = order.size() == mapped.size();
    for (int place = 0; same && place < order.size(); place++) {
      same = order.get(place).equals(mapped.get(place));
    }
    return same;
  }
}
