package io.skyline.options.internal;

import io.skyline.InvalidQueryException;
import java.io.Serializable;

/**
 * Turns the text on the right of a {@code --where} into a value that its column can be compared
 * with. Thread safety: it is called only on the thread that builds the query.
 */
@FunctionalInterface
public interface FilterValues {
  /**
   * Returns a {@code Long}, a {@code Double} or a {@code String}.
   *
   * @param column the {@linkplain ColumnNames#label label} of the column
   * @throws InvalidQueryException if the text is no value of that column
   */
  Serializable parse(String column, String text);
}
