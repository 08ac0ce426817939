package io.skyline.internal.search;

import io.skyline.internal.key.Context;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.key.Scope;
import io.skyline.internal.sort.Words;

/** Finds the first layer of a sample, from rows that have not been loaded. */
final class LayerTrial {
  private static final int SAMPLES = 512;

  private final Context context;
  private final BatchSkyline skyline;

  LayerTrial(Context context) {
    this.context = context;
    skyline = new BatchSkyline(context);
  }

  /** Returns the share of the sample that is in its own skyline. */
  double undominatedShare(Scope scope) {
    KeyBatch batch = context.batches().get(0);
    int count = (int) Math.min(SAMPLES, scope.size());
    long[] ids = batch.idsToFill(context.binding().dims(), count);
    for (int i = 0; i < count; i++) {
      ids[i] = scope.rowId(Words.sampleOffset(i, count, scope.size()));
    }
    batch.selectIds(count);
    scope.unpickLeftOut(batch);
    context.binding().readAndAdmit(batch);
    int found = skyline.over(batch, batch.picked()).search(0, batch.picked(), false);
    context.meter().dominanceTests += skyline.takeTests();
    return (double) found / Math.max(1, batch.picked());
  }
}
