package io.skyline.options.internal;

import io.skyline.InvalidQueryException;
import java.util.ArrayList;
import java.util.List;

/** Splits the values of an {@code --order}. */
public final class OrderValues {
  private OrderValues() {}

  /** Splits at commas and drops outer spaces. Double quotes keep both, as in CSV. */
  public static List<String> split(String list) {
    List<String> values = new ArrayList<>();
    int start = 0;
    while (start <= list.length()) {
      int end = endOfValue(list, start);
      String value = list.substring(start, end).strip();
      if (value.isEmpty()) {
        throw new InvalidQueryException(
            "--order has an empty value in '" + list + "'. List the values, best first.");
      }
      values.add(value.startsWith("\"") ? unquote(value) : value);
      start = end + 1;
    }
    return values;
  }

  private static int endOfValue(String list, int start) {
    boolean mayQuote = list.substring(start).stripLeading().startsWith("\"");
    boolean quoted = false;
    int end = start;
    while (end < list.length() && (quoted || list.charAt(end) != ',')) {
      quoted ^= mayQuote && list.charAt(end) == '"';
      end++;
    }
    return end;
  }

  private static String unquote(String value) {
    if (value.length() < 2 || !value.endsWith("\"")) {
      throw new InvalidQueryException("--order has an unclosed quote in '" + value + "'.");
    }
    return value.substring(1, value.length() - 1).replace("\"\"", "\"");
  }
}
