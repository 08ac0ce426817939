package io.skyline;

import java.util.Arrays;

/**
 * Ranks one matrix after another into the caller's arrays, and allocates nothing once warm, as an
 * {@link Engine} does. A row is a candidate and a column an objective.
 *
 * <pre>{@code
 * ParetoRanker ranker = new ParetoRanker(3);
 * ranker.crowding(objectives, populationSize, ranks, distances); // in each generation
 * }</pre>
 *
 * <p>Each method reads the first {@code rows} rows in place, and writes the first {@code rows}
 * elements of its results. A flat array holds one row after another. Equal rows get equal results,
 * and NaN is worse than every value. An array that is too short is refused with {@link
 * IndexOutOfBoundsException}, and a row of another length with {@link IllegalArgumentException}.
 *
 * <p>Not thread-safe: give each thread its own.
 */
public final class ParetoRanker {
  private final Engine engine;
  private final ArrayTable table;
  private final Query front;
  private final Query layers;

  /** Creates one that minimizes so many objectives, on the calling thread and the heap. */
  public ParetoRanker(int columns) {
    this(Engine.create(), new boolean[checked(columns)]);
  }

  /**
   * Creates one that runs on an engine, which the caller still owns.
   *
   * @param maximized for each column, whether larger is better
   */
  public ParetoRanker(Engine engine, boolean... maximized) {
    String[] names = new String[checked(maximized.length)];
    Query query = new Query();
    for (int column = 0; column < names.length; column++) {
      names[column] = Integer.toString(column);
      query = maximized[column] ? query.max(names[column]) : query.min(names[column]);
    }
    this.engine = engine;
    table = new ArrayTable(names);
    front = query;
    layers = query.allLayers();
  }

  /** Writes for each row whether no row dominates it, and returns how many such rows there are. */
  public int mask(double[][] values, int rows, boolean[] mask) {
    return mask(wrap(values, rows), mask);
  }

  /** Writes the mask of a flat array. */
  public int mask(double[] values, int rows, boolean[] mask) {
    return mask(table.wrapRows(values, rows), mask);
  }

  /**
   * Writes each row's rank, and returns the number of ranks. The front has rank 0, the front of the
   * other rows has rank 1, and so on. So a rank is one less than a {@linkplain Query#layers layer}.
   */
  public int ranks(double[][] values, int rows, int[] ranks) {
    return ranks(wrap(values, rows), ranks);
  }

  /** Writes the ranks of a flat array. */
  public int ranks(double[] values, int rows, int[] ranks) {
    return ranks(table.wrapRows(values, rows), ranks);
  }

  /**
   * Does what {@link #ranks} does, and also writes each row's crowding distance among the rows of
   * its rank, as {@link Query#top} uses it.
   *
   * <p>That is the sum, over the columns, of the gap between the nearest different values on either
   * side, divided by the column's range. A column's best and worst value give infinity. A column
   * with one value adds nothing, and one with an infinity or NaN uses places instead of values.
   */
  public int crowding(double[][] values, int rows, int[] ranks, double[] distances) {
    return crowding(wrap(values, rows), ranks, distances);
  }

  /** Writes the ranks and the crowding distances of a flat array. */
  public int crowding(double[] values, int rows, int[] ranks, double[] distances) {
    return crowding(table.wrapRows(values, rows), ranks, distances);
  }

  private int mask(Table matrix, boolean[] mask) {
    requireRoom("mask", mask.length);
    RowSet found = engine.run(matrix, front);
    Arrays.fill(mask, 0, (int) matrix.rowCount(), false);
    for (int position = 0; position < found.size(); position++) {
      mask[(int) found.id(position)] = true;
    }
    return (int) found.size();
  }

  private int ranks(Table matrix, int[] ranks) {
    requireRoom("ranks", ranks.length);
    RowSet found = engine.run(matrix, layers);
    int count = 0;
    for (int row = 0; row < found.size(); row++) {
      ranks[row] = (int) found.rank(row) - 1;
      count = Math.max(count, ranks[row] + 1);
    }
    return count;
  }

  private int crowding(Table matrix, int[] ranks, double[] distances) {
    requireRoom("distances", distances.length);
    int count = ranks(matrix, ranks);
    engine.measureCrowding(matrix, front, ranks, distances);
    return count;
  }

  /** A longer row would be an objective that is silently ignored. */
  private Table wrap(double[][] values, int rows) {
    int columns = front.criteria().size();
    for (int row = 0; row < Math.min(rows, values.length); row++) {
      if (values[row].length != columns) {
        throw new IllegalArgumentException(
            "Row %d has %d values, not %d.".formatted(row, values[row].length, columns));
      }
    }
    return table.wrapRows(values, rows);
  }

  private void requireRoom(String name, int length) {
    if (length < table.rowCount()) {
      throw new IndexOutOfBoundsException(
          "The array for the %s has %d elements, but there are %d rows."
              .formatted(name, length, table.rowCount()));
    }
  }

  private static int checked(int columns) {
    if (columns < 1 || columns > Query.MAX_CRITERIA) {
      throw new IllegalArgumentException(
          "A matrix needs from 1 to %d columns, not %d.".formatted(Query.MAX_CRITERIA, columns));
    }
    return columns;
  }
}
