package io.skyline.internal.run;

import io.skyline.Explanation;
import io.skyline.Query;
import io.skyline.RowSet;
import io.skyline.RowSink;
import io.skyline.Stats;
import io.skyline.Table;

/** Not implemented yet: the shape that the API compiles against. */
@SuppressWarnings({"DoNotCallSuggester", "unused"})
public final class QueryRunner {
  public QueryRunner(Settings settings) {}

  public RowSet collect(Table table, Query query) {
    throw new UnsupportedOperationException();
  }

  public void stream(Table table, Query query, RowSink sink) {
    throw new UnsupportedOperationException();
  }

  public Explanation explain(Table table, Query query, long row, int closest) {
    throw new UnsupportedOperationException();
  }

  public Stats stats() {
    throw new UnsupportedOperationException();
  }

  public void close() {}
}
