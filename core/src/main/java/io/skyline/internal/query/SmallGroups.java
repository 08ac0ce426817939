package io.skyline.internal.query;

import io.skyline.internal.key.Context;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.runtime.PerWorker;
import io.skyline.internal.runtime.Phase;
import io.skyline.internal.runtime.RowOutput;
import io.skyline.internal.runtime.SearchKind;
import io.skyline.internal.runtime.Task;
import io.skyline.internal.search.BatchSkyline;
import io.skyline.internal.sort.Pairs;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Finds the skylines of all groups that fit one tile, many groups to a batch and in parallel. A
 * skyline row is marked in the list of rows by group, by complementing its id.
 */
final class SmallGroups {
  private static final int GRAIN = 4 * KeyBatch.SCAN_ROWS;

  private final Context context;
  private final PerWorker<BatchSkyline> searches;
  private final Task search = this::search;
  private final AtomicLong candidates = new AtomicLong();
  private final AtomicLong tests = new AtomicLong();
  private Pairs groups;

  SmallGroups(Context context) {
    this.context = context;
    searches = new PerWorker<>(context.workers(), () -> new BatchSkyline(context.tuning()));
    groups = context.newPairs();
  }

  void markSkylines(Pairs groups) {
    this.groups = groups;
    context.meter().enter(Phase.SEARCH);
    candidates.set(0);
    tests.set(0);
    context.workers().run(groups.size(), context.tuning().taskRows(GRAIN), search);
    if (candidates.get() > 0) {
      context.meter().ran(SearchKind.BATCH);
    }
    context.meter().candidates += candidates.get();
    context.meter().dominanceTests += tests.get();
  }

  /** Hands over the marked rows of a small group. */
  void handOver(long from, long to, RowOutput output) {
    for (long at = from; at < to; at++) {
      if (groups.item(at) < 0) {
        output.accept(~groups.item(at), 0);
      }
    }
  }

  /** Takes the groups that start in a range, wherever they end. */
  private void search(int worker, long from, long to) {
    long start = from;
    if (from > 0 && groups.key(from - 1) == groups.key(from)) {
      start = groups.blockEnd(from, to);
    }
    long batchStart = start;
    while (start < to) {
      long end = groups.blockEnd(start, groups.size());
      if (!fitsOneBatch(end - batchStart)) {
        searchBatch(worker, batchStart, start);
        batchStart = fitsOneBatch(end - start) ? start : end;
      }
      start = end;
    }
    searchBatch(worker, batchStart, start);
    context.meter().report(worker, to, groups.size());
  }

  private boolean fitsOneBatch(long rows) {
    return rows <= context.tuning().mostBatchRows;
  }

  private void searchBatch(int worker, long from, long to) {
    if (from == to) {
      return;
    }
    KeyBatch batch = read(worker, from, (int) (to - from));
    BatchSkyline skyline = searches.get(worker);
    int[] picks = batch.picks();
    for (int first = 0, end = 0; first < batch.picked(); first = end) {
      long key = groups.key(from + picks[first]);
      while (end < batch.picked() && groups.key(from + picks[end]) == key) {
        end++;
      }
      int found = skyline.search(batch, first, end, context.binding().query().isDistinct());
      for (int i = 0; i < found; i++) {
        int place = picks[skyline.found(i)];
        groups.setItem(from + place, ~batch.rowId(place));
      }
    }
    candidates.addAndGet(batch.picked());
    tests.addAndGet(skyline.takeTests());
  }

  private KeyBatch read(int worker, long from, int count) {
    KeyBatch batch = context.batches().get(worker);
    long[] ids = batch.idsToFill(context.binding().dims(), count);
    for (int i = 0; i < count; i++) {
      ids[i] = groups.item(from + i);
    }
    batch.selectIds(count);
    context.binding().readAndAdmit(batch);
    return batch;
  }
}
