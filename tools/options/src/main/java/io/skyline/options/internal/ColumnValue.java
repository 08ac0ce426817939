package io.skyline.options.internal;

import io.skyline.InvalidQueryException;
import io.skyline.internal.column.StandardValues;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** One column of a list such as {@code price=10,2-4=5%}, with the text of its number. */
record ColumnValue(String column, String text) {

  /**
   * Reads {@code COLS=NUMBER} items. An item runs to the first comma after its number.
   *
   * @param form the start of the message for a list that has another form
   */
  static List<ColumnValue> parse(String list, ColumnNames names, String form) {
    List<ColumnValue> items = new ArrayList<>();
    int start = 0;
    do {
      int equals = list.indexOf('=', start);
      if (equals < 0) {
        throw new InvalidQueryException(form + ", not '" + list + "'.");
      }
      int comma = list.indexOf(',', equals);
      // With no further number after it, a comma can only be a decimal one, which is refused.
      int end = comma < 0 || list.substring(comma).matches(",\\d+%?") ? list.length() : comma;
      equals = list.lastIndexOf('=', end - 1);
      for (int index : names.resolve(list.substring(start, equals))) {
        items.add(new ColumnValue(names.label(index), list.substring(equals + 1, end).strip()));
      }
      start = end + 1;
    } while (start <= list.length());
    return items;
  }

  boolean isPercent() {
    return text.endsWith("%");
  }

  /** Returns the number, 0.05 for 5%, or throws with a message that starts with {@code form}. */
  double number(String form) {
    try {
      return isPercent()
          ? new BigDecimal(text.substring(0, text.length() - 1).strip())
              .movePointLeft(2)
              .doubleValue()
          : StandardValues.real(text);
    } catch (NumberFormatException notANumber) {
      throw new InvalidQueryException(form + ", not '" + text + "'.");
    }
  }
}
