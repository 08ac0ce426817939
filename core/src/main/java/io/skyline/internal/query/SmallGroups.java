package io.skyline.internal.query;

import io.skyline.internal.key.Context;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.runtime.Output;
import io.skyline.internal.runtime.PerWorker;
import io.skyline.internal.runtime.Phase;
import io.skyline.internal.runtime.Task;
import io.skyline.internal.scan.Loader;
import io.skyline.internal.search.BatchSkyline;
import io.skyline.internal.search.Planner;
import io.skyline.internal.sort.Pairs;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Finds the skylines of all groups that fit one tile, many groups to a batch and in parallel. A
 * skyline row is marked in the group index, by complementing its id.
 */
public final class SmallGroups {
  private static final int GRAIN = 4 * KeyBatch.SCAN_ROWS;

  private final Context context;
  private final Loader loader;
  private final PerWorker<BatchSkyline> searches;
  private final Task search = this::search;
  private final AtomicLong candidates = new AtomicLong();
  private final AtomicLong tests = new AtomicLong();
  private Pairs groups;

  public SmallGroups(Context context, Loader loader) {
    this.loader = loader;
    this.context = context;
    searches = new PerWorker<>(context.workers(), BatchSkyline::new);
    groups = context.newIndex();
  }

  public void markSkylines(Pairs groups) {
    this.groups = groups;
    context.meter().enter(Phase.SEARCH);
    candidates.set(0);
    tests.set(0);
    context.workers().run(groups.size(), GRAIN, search);
    context.meter().candidates += candidates.get();
    context.meter().dominanceTests += tests.get();
  }

  /** Hands over the marked rows of a small group. */
  public void handOver(long from, long to, Output output) {
    for (long at = from; at < to; at++) {
      if (groups.id(at) < 0) {
        output.accept(~groups.id(at), 0);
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
      if (!Planner.fitsOneTile(end - batchStart)) {
        searchBatch(worker, batchStart, start);
        batchStart = Planner.fitsOneTile(end - start) ? start : end;
      }
      start = end;
    }
    searchBatch(worker, batchStart, start);
    context.meter().report(worker, to, groups.size());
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
        groups.setId(from + place, ~batch.id(place));
      }
    }
    candidates.addAndGet(batch.picked());
    tests.addAndGet(skyline.takeTests());
  }

  private KeyBatch read(int worker, long from, int count) {
    KeyBatch batch = context.batches().get(worker);
    long[] ids = batch.idsToFill(context.binding().dims(), count);
    for (int i = 0; i < count; i++) {
      ids[i] = groups.id(from + i);
    }
    batch.selectIds(count);
    loader.readAndAdmit(batch);
    return batch;
  }
}
