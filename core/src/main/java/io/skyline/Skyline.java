package io.skyline;

import io.skyline.internal.query.ArrayRowSet;

/**
 * Answers one query on the calling thread and the Java heap.
 *
 * <pre>{@code
 * Table hotels = Table.builder().doubles("price", 80, 95, 60).doubles("rating", 4.5, 4, 3).build();
 * RowSet best = Skyline.of(hotels, new Query().min("price").max("rating"));
 * long[] ids = best.toArray(); // 0 and 2
 * }</pre>
 *
 * <p>Use an {@link Engine} for threads, native memory or many queries. Thread-safe.
 */
public final class Skyline {
  private Skyline() {}

  /**
   * Returns the rows that the query selects.
   *
   * @throws InvalidQueryException if the query does not fit the table
   * @throws InvalidCellException if the table has a cell that the query forbids
   */
  public static RowSet of(Table table, Query query) {
    try (Engine engine = Engine.create()) {
      return ArrayRowSet.copyOf(engine.run(table, query));
    }
  }
}
