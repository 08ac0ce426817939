package io.skyline;

/** What a {@link Query} does with a missing value or NaN in a criterion. Thread-safe. */
public enum MissingPolicy {
  /** It is worse than every value, infinities included, and equal to another missing one. */
  WORST,
  /** The row is left out. */
  SKIP,
  /** The query throws {@link InvalidCellException}. */
  ERROR
}
