package io.skyline.internal.scan;

import io.skyline.Query;
import io.skyline.Table;
import io.skyline.internal.key.Context;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.key.Scope;

/**
 * Finds {@link Pruners} for a {@link RowSieve} in a sample that the caller took. Not thread-safe.
 */
public final class PrunerFinder {
  private final Context context = Context.plain();
  private final Sample sample = new Sample(context.binding());
  private final PrunerChoice choice = new PrunerChoice(sample);
  private final PrunerSearch search = new PrunerSearch(context, new Pivot(context));

  /** Returns up to {@code most} pruners, in the keys of this query. It reads the whole table. */
  public Pruners find(Table table, Query query, int most) {
    context.binding().bind(table, query);
    Scope scope = new Scope().all(table.rowCount());
    sample.draw(scope, scope.size());
    if (scope.size() > Sample.MOST_DRAWN) {
      search.strengthen(sample, scope, scope.size() / KeyBatch.SCAN_ROWS);
    }
    Pruners found = new Pruners();
    choice.choose(1, Math.min(Pruners.MOST, most), found);
    return found;
  }
}
