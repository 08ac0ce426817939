package io.skyline;

import java.io.Serializable;
import java.util.List;

/**
 * One criterion of a {@link Query}. Immutable and thread-safe.
 *
 * @param column the name of the column
 * @param maximized whether larger is better; false for categories
 * @param categories the column's values from best to worst, or empty for a numeric criterion
 */
public record Criterion(String column, boolean maximized, List<String> categories)
    implements Serializable {
  /** Copies the categories. */
  public Criterion {
    categories = List.copyOf(categories);
  }
}
