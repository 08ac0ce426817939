package io.skyline.internal.query;

import io.skyline.internal.key.Context;
import io.skyline.internal.key.GroupKeys;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.key.Scope;
import io.skyline.internal.runtime.Phase;
import io.skyline.internal.runtime.Task;
import io.skyline.internal.sort.Pairs;

/**
 * Sorts rows by group. The result pairs each row id with its group's key, and ids ascend in a
 * group.
 */
final class Groups {
  private static final int GRAIN = 8 * KeyBatch.SCAN_ROWS;

  private final Context context;
  private final Pairs byGroup;
  private final Task fill = this::fill;
  private final Task verify = this::verify;
  private Scope scope = new Scope();
  private long seed;
  private volatile boolean collided;

  Groups(Context context) {
    this.context = context;
    byGroup = context.newPairs();
  }

  /** Returns the pairs. Hashed keys are checked, and drawn again if two groups share one. */
  Pairs of(Scope scope) {
    context.meter().enter(Phase.GROUP);
    this.scope = scope;
    seed = 0;
    do {
      byGroup.reset(scope.size());
      context.workers().run(scope.size(), context.tuning().taskRows(GRAIN), fill);
      context.sorter().sort(byGroup);
      collided = false;
      if (!GroupKeys.areExact(context.binding())) {
        context.workers().run(scope.size(), context.tuning().taskRows(GRAIN), verify);
      }
      seed++;
    } while (collided);
    return byGroup;
  }

  private void fill(int worker, long from, long to) {
    KeyBatch batch = context.batches().get(worker);
    for (long first = from; first < to; first += KeyBatch.SCAN_ROWS) {
      scope.select(
          batch, GroupKeys.BATCH_DIMS, first, (int) Math.min(KeyBatch.SCAN_ROWS, to - first));
      GroupKeys.read(context.binding(), batch, seed);
      long[] keys = batch.keys(0);
      for (int i = 0; i < batch.size(); i++) {
        byGroup.set(first + i, batch.rowId(i), keys[i]);
      }
    }
    context.meter().report(worker, to, scope.size());
  }

  private void verify(int unusedWorker, long from, long to) {
    for (long at = Math.max(1, from); at < to; at++) {
      if (byGroup.key(at) == byGroup.key(at - 1)
          && !GroupKeys.sameGroup(context.binding(), byGroup.item(at), byGroup.item(at - 1))) {
        collided = true;
      }
    }
  }
}
