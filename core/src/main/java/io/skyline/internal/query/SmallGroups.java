package io.skyline.internal.query;

import io.skyline.internal.key.Binding;
import io.skyline.internal.key.Context;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.key.Scope;
import io.skyline.internal.runtime.PerWorker;
import io.skyline.internal.runtime.Phase;
import io.skyline.internal.runtime.RowOutput;
import io.skyline.internal.runtime.SearchKind;
import io.skyline.internal.runtime.Task;
import io.skyline.internal.scan.Candidates;
import io.skyline.internal.search.BatchSkyline;
import io.skyline.internal.sort.Pairs;
import io.skyline.internal.sort.Words;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Finds the skylines of all groups that fit one tile, many groups to a batch and in parallel. A
 * skyline row is marked in the list of rows by group, by complementing its id.
 */
final class SmallGroups {
  private static final int GRAIN = 4 * KeyBatch.SCAN_ROWS;

  private static final int CHUNK_ROWS = 256;
  private static final int SAMPLES = 16;

  private final Context context;
  private final PerWorker<BatchSkyline> searches;
  private final Task search = this::search;
  private final AtomicLong candidates = new AtomicLong();
  private final AtomicLong tests = new AtomicLong();
  private final Pipeline pipeline;
  private final long[] marked = new long[CHUNK_ROWS];
  private Pairs groups;

  /** The whole table's keys row by row, or null if they are read from its columns. */
  private @Nullable Candidates copy;

  private volatile boolean sawLargeGroup;

  SmallGroups(Context context, Pipeline pipeline) {
    this.pipeline = pipeline;
    this.context = context;
    searches = new PerWorker<>(context.workers(), () -> new BatchSkyline(context.tuning()));
    groups = context.newPairs();
  }

  /** Returns whether every group was small. */
  boolean markSkylines(Scope scope, Pairs groups) {
    this.groups = groups;
    copy = repaysCopy(scope) ? pipeline.loadAll(scope) : null;
    sawLargeGroup = false;
    context.meter().enter(Phase.SEARCH);
    candidates.set(0);
    tests.set(0);
    context.workers().run(groups.size(), context.tuning().taskRows(GRAIN), search);
    if (candidates.get() > 0) {
      context.meter().ran(SearchKind.BATCH);
    }
    context.meter().candidates += candidates.get();
    context.meter().dominanceTests += tests.get();
    return !sawLargeGroup;
  }

  /** Hands over the marked rows of a range. */
  void handOver(long from, long to, RowOutput output) {
    for (long first = from; first < to; first += CHUNK_ROWS) {
      int count = 0;
      for (long at = first, end = Math.min(to, first + CHUNK_ROWS); at < end; at++) {
        long item = groups.item(at);
        marked[count] = ~item;
        count += (int) (item >>> 63);
      }
      for (int i = 0; i < count; i++) {
        output.accept(marked[i], 0);
      }
    }
  }

  /**
   * A scattered row costs a cache miss in every column, but only one in a copy that keeps its keys
   * together. In a copy of the whole table, a row's position is its id.
   */
  private boolean repaysCopy(Scope scope) {
    Binding binding = context.binding();
    long words = scope.size() * (binding.dims() + 1);
    return binding.dims() > 1
        && words >= context.tuning().fewestCopiedGroupWords
        && words <= context.tuning().mostCopiedGroupWords
        && scope.size() == binding.rowCount()
        && !binding.testsRows()
        && context.workspace().hasAmpleRoom(words)
        && mostAreSmallAndScattered();
  }

  private boolean mostAreSmallAndScattered() {
    int count = 0;
    for (int i = 0; i < SAMPLES; i++) {
      long at = Words.sampleOffset(i, SAMPLES, groups.size());
      long key = groups.key(at);
      long first = groups.firstAtLeast(key, 0, at);
      long end = groups.firstAbove(key, at, groups.size());
      boolean isScattered = groups.item(end - 1) - groups.item(first) > 2 * (end - first);
      count += isScattered && fitsOneBatch(end - first) ? 1 : 0;
    }
    return count > SAMPLES / 2;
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
        batchStart = start;
        if (!fitsOneBatch(end - start)) {
          batchStart = end;
          sawLargeGroup = true;
        }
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
    BatchSkyline skyline = searches.get(worker).over(batch, batch.picked());
    int[] picks = batch.picks();
    for (int first = 0, end = 0; first < batch.picked(); first = end) {
      long key = groups.key(from + picks[first]);
      while (end < batch.picked() && groups.key(from + picks[end]) == key) {
        end++;
      }
      int found = skyline.search(first, end, context.binding().query().isDistinct());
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
    if (copy == null) {
      batch.selectIds(count);
      context.binding().readAndAdmit(batch);
    } else {
      copy.gather(count, batch);
    }
    return batch;
  }
}
