package io.skyline.internal.search;

import io.skyline.internal.key.Context;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.runtime.Scratch;
import io.skyline.internal.runtime.SearchKind;
import io.skyline.internal.scan.Candidates;
import io.skyline.internal.scan.PositionOutput;

/** Gives {@link BatchSkyline} the few candidates that a prefilter has left. */
final class BatchSearch implements Search {
  private final Context context;
  private final BatchSkyline skyline;
  private long[] row = new long[0];

  BatchSearch(Context context) {
    this.context = context;
    skyline = new BatchSkyline(context);
  }

  @Override
  public SearchKind kind() {
    return SearchKind.BATCH;
  }

  @Override
  public boolean run(Candidates candidates, long limit, PositionOutput output) {
    int size = (int) candidates.size();
    KeyBatch batch = context.batches().get(0);
    batch.selectRange(candidates.dims(), 0, size);
    row = Scratch.atLeast(row, candidates.stride());
    for (int position = 0; position < size; position++) {
      candidates.read(position, row, 1);
      for (int dim = 0; dim < candidates.dims(); dim++) {
        batch.keys(dim)[position] = row[dim];
      }
    }
    int found = skyline.over(batch, size).search(0, size, false);
    context.meter().dominanceTests += skyline.takeTests();
    for (int i = 0; i < found; i++) {
      output.accept(skyline.found(i), 0);
    }
    return true;
  }
}
