package io.skyline.internal.scan;

import io.skyline.Query;
import io.skyline.Table;
import io.skyline.internal.key.Context;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.key.Scope;

/** Finds {@link Pruners} among rows that the caller chose. Not thread-safe. */
public final class PrunerFinder {
  private final Context context = Context.plain();
  private final Sample sample = new Sample(context.binding());
  private final PrunerChoice choice = new PrunerChoice(sample);
  private final PrunerSearch search = new PrunerSearch(context, new Pivot(context));

  /** Returns up to {@code most} pruners, in the keys of this query. It reads the whole table. */
  public Pruners find(Table table, Query query, int most) {
    bind(table, query);
    return find(new Scope().all(table.rowCount()), 1, most);
  }

  /** Turns to a table, and returns what it is bound in. */
  Context bind(Table table, Query query) {
    context.binding().bind(table, query);
    return context;
  }

  /** Returns pruners from some rows of the bound table, of which {@code limit} rule a row out. */
  Pruners find(Scope scope, long limit, int most) {
    sample.draw(scope, scope.size());
    if (scope.size() > Sample.MOST_DRAWN) {
      search.strengthen(sample, scope, scope.size() / KeyBatch.SCAN_ROWS);
    }
    Pruners found = new Pruners();
    choice.choose(limit, Math.min(Pruners.MOST, most), found);
    return found;
  }
}
