package io.skyline.internal.query;

import static io.skyline.internal.sort.Pairs.ENTRY_WORDS;
import static io.skyline.internal.sort.Pairs.ITEM;
import static io.skyline.internal.sort.Pairs.KEY;

import io.skyline.internal.key.Binding;
import io.skyline.internal.key.Context;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.key.Scope;
import io.skyline.internal.runtime.Bits;
import io.skyline.internal.runtime.PerWorker;
import io.skyline.internal.runtime.Phase;
import io.skyline.internal.runtime.RowOutput;
import io.skyline.internal.runtime.Scratch;
import io.skyline.internal.runtime.SearchKind;
import io.skyline.internal.runtime.Task;
import io.skyline.internal.scan.Candidates;
import io.skyline.internal.search.BatchSkyline;
import io.skyline.internal.sort.Pairs;
import io.skyline.internal.sort.Words;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Finds the skylines of all groups that fit one tile, many groups to a batch and in parallel. Each
 * thread marks its finds in a bitset of its own, so those of a whole table come out by row id,
 * without a sort.
 */
final class SmallGroups {
  private static final int GRAIN = 4 * KeyBatch.SCAN_ROWS;
  private static final int SAMPLES = 16;

  private final Context context;
  private final PerWorker<Searcher> searchers;
  private final Task search = this::search;
  private final AtomicLong candidates = new AtomicLong();
  private final AtomicLong tests = new AtomicLong();
  private final Pipeline pipeline;
  private final long[] marked = new long[RowOutput.CHUNK_ROWS];
  private final Bits[] marksByWorker;
  private Pairs groups;

  /** The whole table's keys row by row, or null if they are read from its columns. */
  private @Nullable Candidates copy;

  /** Whether marks are row ids. For a part of a table they are offsets in the list of groups. */
  private boolean isWholeTable;

  private volatile boolean sawLargeGroup;

  SmallGroups(Context context, Pipeline pipeline) {
    this.pipeline = pipeline;
    this.context = context;
    searchers = new PerWorker<>(context.workers(), Searcher::new);
    groups = context.newPairs();
    marksByWorker = new Bits[context.workers().threads()];
    Arrays.setAll(marksByWorker, worker -> new Bits(context.workspace()));
  }

  /** Hands over the skyline of each small group, and returns whether every group was small. */
  boolean run(Scope scope, Pairs groups, RowOutput output) {
    this.groups = groups;
    isWholeTable = scope.size() == context.binding().rowCount();
    copy = repaysCopy(scope) ? pipeline.loadAll(scope) : null;
    sawLargeGroup = false;
    context.meter().enter(Phase.SEARCH);
    candidates.set(0);
    tests.set(0);
    for (Bits marks : marksByWorker) {
      marks.reset(groups.size());
    }
    context.workers().run(groups.size(), context.tuning().taskRows(GRAIN), search);
    if (candidates.get() > 0) {
      context.meter().ran(SearchKind.BATCH);
    }
    context.meter().candidates += candidates.get();
    context.meter().dominanceTests += tests.get();
    handOver(output);
    return !sawLargeGroup;
  }

  private void handOver(RowOutput output) {
    context.meter().enter(Phase.OUTPUT);
    long rows = groups.size();
    Bits marks = marksByWorker[0];
    for (int worker = 1; worker < marksByWorker.length; worker++) {
      marks.addAll(marksByWorker[worker], rows);
    }
    for (long from = marks.next(0, rows), to; from < rows; from = marks.next(to, rows)) {
      to = Math.min(rows, (from | (RowOutput.CHUNK_ROWS - 1)) + 1);
      int count = marks.list(from, to, marked);
      for (int i = 0; !isWholeTable && i < count; i++) {
        marked[i] = groups.item(marked[i]);
      }
      output.acceptAll(marked, Results.NO_RANKS, count);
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
        && isWholeTable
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
      count += isScattered && end - first <= context.tuning().mostBatchRows ? 1 : 0;
    }
    return count > SAMPLES / 2;
  }

  /** Takes the groups that start in a range, wherever they end. */
  private void search(int worker, long from, long to) {
    long end = endOfGroup(to - 1);
    for (long start = from == 0 ? 0 : endOfGroup(from - 1), next; start < end; start = next) {
      long limit = start + context.tuning().mostBatchRows;
      next = limit >= end ? end : groups.firstAtLeast(groups.key(limit), start, limit);
      if (next > start) {
        searchers.get(worker).search(worker, start, (int) (next - start));
      } else {
        sawLargeGroup = true;
        next = endOfGroup(start);
      }
    }
    context.meter().report(worker, to, groups.size());
  }

  private long endOfGroup(long offset) {
    return groups.firstAbove(groups.key(offset), offset, groups.size());
  }

  /** One thread's arrays for a batch of whole groups. */
  private final class Searcher {
    private final BatchSkyline skyline = new BatchSkyline(context);
    private long[] pairs = new long[0];
    private long[] finds = new long[0];
    private int[] ends = new int[0];

    void search(int worker, long from, int count) {
      KeyBatch batch = context.batches().get(worker);
      finds = Scratch.atLeast(finds, count);
      pairs = Scratch.atLeast(pairs, count * ENTRY_WORDS);
      groups.read(from, pairs, count);
      read(batch, count);
      skyline.over(batch, batch.picked());
      boolean distinct = context.binding().query().isDistinct();
      int[] picks = batch.picks();
      int kept = 0;
      for (int group = 0, groupCount = findEnds(picks, batch.picked());
          group < groupCount;
          group++) {
        int found = skyline.search(group == 0 ? 0 : ends[group - 1], ends[group], distinct);
        for (int i = 0; i < found; i++) {
          int place = picks[skyline.found(i)];
          finds[kept++] = isWholeTable ? pairs[place * ENTRY_WORDS + ITEM] : from + place;
        }
      }
      marksByWorker[worker].setAll(finds, kept);
      candidates.addAndGet(batch.picked());
      tests.addAndGet(skyline.takeTests());
    }

    private void read(KeyBatch batch, int count) {
      long[] ids = batch.idsToFill(context.binding().dims(), count);
      for (int i = 0; i < count; i++) {
        ids[i] = pairs[i * ENTRY_WORDS + ITEM];
      }
      if (copy == null) {
        batch.selectIds(count);
        context.binding().readAndAdmit(batch);
      } else {
        copy.gather(count, batch);
      }
    }

    /**
     * Lists where the picks of each group end, with no branch, and returns the number of groups.
     */
    private int findEnds(int[] picks, int picked) {
      ends = Scratch.atLeast(ends, picked + 1);
      int count = 0;
      for (int k = 1; k < picked; k++) {
        long change = pairs[picks[k] * ENTRY_WORDS + KEY] ^ pairs[picks[k - 1] * ENTRY_WORDS + KEY];
        ends[count] = k;
        count += (int) ((change | -change) >>> 63);
      }
      ends[count] = picked;
      return picked == 0 ? 0 : count + 1;
    }
  }
}
