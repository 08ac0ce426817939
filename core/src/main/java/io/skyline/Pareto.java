package io.skyline;

/**
 * One call from a matrix to its front, its ranks or its crowding distances. A row is a candidate
 * and a column an objective, and all are minimized.
 *
 * <pre>{@code
 * int[] ranks = Pareto.ranks(new double[][] {{1, 4}, {2, 2}, {3, 3}}); // 0, 0 and 1
 * }</pre>
 *
 * <p>A flat array holds one row after another. A matrix whose rows differ in length is refused with
 * {@link IllegalArgumentException}. {@link ParetoRanker} defines the results; use one to maximize,
 * or to allocate nothing. Thread-safe.
 */
public final class Pareto {
  private Pareto() {}

  /** Returns, for each row, whether no row dominates it. */
  public static boolean[] mask(double[][] rows) {
    boolean[] mask = new boolean[rows.length];
    rankerFor(rows).mask(rows, rows.length, mask);
    return mask;
  }

  /** Returns the mask of a flat array with so many columns. */
  public static boolean[] mask(double[] values, int columns) {
    boolean[] mask = new boolean[rowsIn(values, columns)];
    new ParetoRanker(columns).mask(values, mask.length, mask);
    return mask;
  }

  /** Returns each row's rank: 0 on the front, 1 on the front of the other rows, and so on. */
  public static int[] ranks(double[][] rows) {
    int[] ranks = new int[rows.length];
    rankerFor(rows).ranks(rows, rows.length, ranks);
    return ranks;
  }

  /** Returns the ranks of a flat array with so many columns. */
  public static int[] ranks(double[] values, int columns) {
    int[] ranks = new int[rowsIn(values, columns)];
    new ParetoRanker(columns).ranks(values, ranks.length, ranks);
    return ranks;
  }

  /** Returns each row's crowding distance among the rows of its rank. */
  public static double[] crowding(double[][] rows) {
    double[] distances = new double[rows.length];
    rankerFor(rows).crowding(rows, rows.length, new int[rows.length], distances);
    return distances;
  }

  /** Returns the crowding distances of a flat array with so many columns. */
  public static double[] crowding(double[] values, int columns) {
    int rows = rowsIn(values, columns);
    double[] distances = new double[rows];
    new ParetoRanker(columns).crowding(values, rows, new int[rows], distances);
    return distances;
  }

  private static ParetoRanker rankerFor(double[][] rows) {
    return new ParetoRanker(rows.length == 0 ? 1 : rows[0].length);
  }

  private static int rowsIn(double[] values, int columns) {
    if (columns < 1 || values.length % columns != 0) {
      throw new IllegalArgumentException(
          "%d values do not make whole rows of %d columns.".formatted(values.length, columns));
    }
    return values.length / columns;
  }
}
