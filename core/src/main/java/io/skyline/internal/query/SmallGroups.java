package io.skyline.internal.query;

import static io.skyline.internal.sort.Pairs.ENTRY_WORDS;
import static io.skyline.internal.sort.Pairs.ITEM;

import io.skyline.internal.key.Context;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.runtime.PerWorker;
import io.skyline.internal.runtime.RowOutput;
import io.skyline.internal.runtime.Scratch;
import io.skyline.internal.runtime.Task;
import io.skyline.internal.sort.Pairs;

/**
 * Finds the skylines of all sorted {@link Groups} that fit one tile, many groups to a batch and in
 * parallel.
 */
final class SmallGroups {
  private static final int GRAIN = 4 * KeyBatch.SCAN_ROWS;

  private final Context context;
  private final GroupFinds finds;
  private final PerWorker<Reader> readers;
  private final Task search = this::search;
  private Pairs groups;

  /** Whether marks are row ids. For a part of a table they are offsets in the list of groups. */
  private boolean isWholeTable;

  private volatile boolean sawLargeGroup;

  SmallGroups(Context context, GroupFinds finds) {
    this.context = context;
    this.finds = finds;
    readers = new PerWorker<>(context.workers(), Reader::new);
    groups = context.newPairs();
  }

  /** Hands over the skyline of each small group, and returns whether every group was small. */
  boolean run(Pairs groups, RowOutput output) {
    this.groups = groups;
    isWholeTable = groups.size() == context.binding().rowCount();
    sawLargeGroup = false;
    finds.start(groups.size());
    context.workers().run(groups.size(), context.tuning().taskRows(GRAIN), search);
    finds.handOver(isWholeTable ? null : groups, output);
    return !sawLargeGroup;
  }

  /** Takes the groups that start in a range, wherever they end. */
  private void search(int worker, long from, long to) {
    long end = endOfGroup(to - 1);
    for (long start = from == 0 ? 0 : endOfGroup(from - 1), next; start < end; start = next) {
      long limit = start + context.tuning().mostBatchRows;
      next = limit >= end ? end : groups.firstAtLeast(groups.key(limit), start, limit);
      if (next > start) {
        readers.get(worker).search(worker, start, (int) (next - start));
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
  private final class Reader {
    private long[] pairs = new long[0];
    private long[] offsets = new long[0];

    void search(int worker, long from, int count) {
      KeyBatch batch = context.batches().get(worker);
      pairs = Scratch.atLeast(pairs, count * ENTRY_WORDS);
      offsets = Scratch.atLeast(offsets, count);
      groups.read(from, pairs, count);
      long[] ids = batch.idsToFill(context.binding().dims(), count);
      for (int i = 0; i < count; i++) {
        ids[i] = pairs[i * ENTRY_WORDS + ITEM];
        offsets[i] = from + i;
      }
      batch.selectIds(count);
      context.binding().readAndAdmit(batch);
      finds.search(worker, batch, pairs, 0, isWholeTable ? ids : offsets);
    }
  }
}
