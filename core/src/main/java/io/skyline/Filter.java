package io.skyline;

import java.io.Serializable;

/**
 * A condition that a row must meet to take part in a {@link Query}. Immutable and thread-safe.
 *
 * @param column the name of the column
 * @param comparison how its cell is compared with the value
 * @param value a {@code Long}, a {@code Double} or a {@code String}
 */
public record Filter(String column, Comparison comparison, Serializable value)
    implements Serializable {
  /** Refuses other types of value, and NaN. */
  public Filter {
    boolean isNumber = value instanceof Long || (value instanceof Double real && !real.isNaN());
    if (!isNumber && !(value instanceof String)) {
      throw new InvalidQueryException(
          "The filter on '" + column + "' needs a number or a text, not " + value + ".");
    }
  }
}
