package io.skyline;

/**
 * How {@link Query#best} scores a skyline row, from 0 to 1, where lower is better. Thread-safe.
 *
 * <p>On each criterion a row has a shortfall {@code z}, which runs from 0 at the best to 1 at the
 * worst finite value in its group's skyline. A criterion with one finite value gives 0, a missing
 * cell 1, and an infinity 0 or 1. A category counts by its place in the order. The weights {@code
 * w} are scaled to sum to 1. Scores are rounded to 12 significant digits, so that the errors of
 * floating point do not decide between rows that tie.
 */
public enum Score {
  /** {@code sqrt(Σ w z²)}: the distance to a row that would be best at everything. */
  DISTANCE,
  /** {@code Σ w z}, which finds the knee of the front. */
  SUM,
  /** {@code max(w z)}, which favours the row whose weakest side is the least weak. */
  WORST
}
