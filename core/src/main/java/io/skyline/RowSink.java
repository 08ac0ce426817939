package io.skyline;

/**
 * Receives each row of a result as soon as it is certain.
 *
 * <p>Thread safety: it is called only on the thread that runs the query.
 */
@FunctionalInterface
public interface RowSink {
  /**
   * Takes one row.
   *
   * @param row the row id
   * @param rank its layer, dominator count or place, as the {@link Ranking} defines it
   * @return false to end the query here
   */
  boolean accept(long row, long rank);
}
