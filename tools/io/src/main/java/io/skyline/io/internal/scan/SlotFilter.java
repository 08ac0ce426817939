package io.skyline.io.internal.scan;

import io.skyline.Filter;
import io.skyline.io.InputException;
import io.skyline.io.internal.value.LiteralParser;
import java.io.Serializable;

/**
 * The comparison of a column that is read with one value.
 *
 * @param hint what else the value may have meant, to follow a complaint about it
 */
record SlotFilter(Filter filter, int slot, String hint) {
  /** Returns the value in the type of the column. */
  Serializable value(LiteralParser literals) {
    try {
      return filter.value() instanceof String text ? literals.parse(text) : filter.value();
    } catch (InputException unreadable) {
      throw hint.isEmpty()
          ? unreadable
          : new InputException(unreadable.getMessage() + hint, unreadable);
    }
  }
}
