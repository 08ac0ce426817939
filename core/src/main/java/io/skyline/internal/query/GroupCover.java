package io.skyline.internal.query;

import io.skyline.internal.key.Binding;
import io.skyline.internal.key.Context;
import io.skyline.internal.key.GroupKeys;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.key.Scope;
import io.skyline.internal.sort.Pairs;
import java.util.concurrent.atomic.AtomicLong;

/** A set of groups, each given by one of its rows, and the search for a row outside them all. */
final class GroupCover {
  static final long NO_ROW = -1;

  private static final int GRAIN = 16 * KeyBatch.SCAN_ROWS;

  private final Context context;

  /** The id of one row of each group, sorted by the group's key. */
  private final Pairs members;

  GroupCover(Context context) {
    this.context = context;
    members = context.newPairs();
  }

  /** Makes it the groups of the rows whose ids are the items of these pairs. */
  void reset(Pairs rows) {
    members.reset(rows.size());
    KeyBatch batch = context.batches().get(0);
    for (long i = 0; i < rows.size(); i++) {
      batch.selectRange(2, rows.item(i), 1);
      GroupKeys.read(context.binding(), batch, 0);
      members.set(i, rows.item(i), batch.keys(0)[0]);
    }
    context.sorter().sort(members);
  }

  /** Returns a row of the scope that takes part in the query and is in another group, or NO_ROW. */
  long findOutsider(Scope scope) {
    AtomicLong outsider = new AtomicLong(NO_ROW);
    context
        .workers()
        .run(
            scope.size(),
            GRAIN,
            (worker, from, to) -> {
              KeyBatch batch = context.batches().get(worker);
              for (long at = from; at < to && outsider.get() == NO_ROW; at += KeyBatch.SCAN_ROWS) {
                scope.select(batch, 2, at, (int) Math.min(KeyBatch.SCAN_ROWS, to - at));
                outsider.compareAndSet(NO_ROW, findOutsider(batch));
              }
            });
    return outsider.get();
  }

  private long findOutsider(KeyBatch batch) {
    Binding binding = context.binding();
    boolean exact = GroupKeys.areExact(binding);
    GroupKeys.read(binding, batch, 0);
    for (int i = 0; i < batch.size(); i++) {
      long rowId = batch.rowId(i);
      long key = batch.keys(0)[i];
      long at = members.firstAtLeast(key, 0, members.size());
      boolean isMember =
          at < members.size()
              && members.key(at) == key
              && (exact || GroupKeys.sameGroup(binding, rowId, members.item(at)));
      if (!isMember && binding.passesFilters(rowId) && binding.passesCellChecks(rowId)) {
        return rowId;
      }
    }
    return NO_ROW;
  }
}
