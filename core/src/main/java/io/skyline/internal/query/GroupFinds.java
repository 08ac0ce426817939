package io.skyline.internal.query;

import static io.skyline.internal.sort.Pairs.ENTRY_WORDS;
import static io.skyline.internal.sort.Pairs.KEY;

import io.skyline.internal.key.Context;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.runtime.Bits;
import io.skyline.internal.runtime.PerWorker;
import io.skyline.internal.runtime.Phase;
import io.skyline.internal.runtime.RowOutput;
import io.skyline.internal.runtime.Scratch;
import io.skyline.internal.runtime.SearchKind;
import io.skyline.internal.search.BatchSkyline;
import io.skyline.internal.sort.Pairs;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Searches batches of whole small groups, and collects their skylines. Each thread marks its finds
 * in a bitset of its own, so they come out in order without a sort.
 */
final class GroupFinds {
  private final Context context;
  private final PerWorker<Searcher> searchers;
  private final Bits[] bitsByWorker;
  private final AtomicLong candidates = new AtomicLong();
  private final AtomicLong tests = new AtomicLong();
  private final long[] marked = new long[RowOutput.CHUNK_ROWS];
  private long size;

  GroupFinds(Context context) {
    this.context = context;
    searchers = new PerWorker<>(context.workers(), Searcher::new);
    bitsByWorker = new Bits[context.workers().threads()];
    Arrays.setAll(bitsByWorker, worker -> new Bits(context.workspace()));
  }

  /** Starts a search whose marks lie below this size. */
  void start(long size) {
    this.size = size;
    context.meter().enter(Phase.SEARCH);
    candidates.set(0);
    tests.set(0);
    for (Bits found : bitsByWorker) {
      found.reset(size);
    }
  }

  /**
   * Searches each group of a batch whose keys are packed.
   *
   * @param pairs from pair {@code first} on, one for each place of the batch, keyed by its group
   * @param marks by place, the bit to set if the row is in its group's skyline
   */
  void search(int worker, KeyBatch batch, long[] pairs, int first, long[] marks) {
    Searcher searcher = searchers.get(worker);
    int found = searcher.search(batch, searcher.findEnds(batch, pairs, first), marks);
    bitsByWorker[worker].setAll(searcher.finds, found);
    candidates.addAndGet(batch.picked());
    tests.addAndGet(searcher.skyline.takeTests());
  }

  /** Ends the search. Marks are row ids, or else offsets in a list whose items are. */
  void handOver(@Nullable Pairs rowIds, RowOutput output) {
    if (candidates.get() > 0) {
      context.meter().ran(SearchKind.BATCH);
    }
    context.meter().candidates += candidates.get();
    context.meter().dominanceTests += tests.get();
    context.meter().enter(Phase.OUTPUT);
    Bits found = bitsByWorker[0];
    for (int worker = 1; worker < bitsByWorker.length; worker++) {
      found.addAll(bitsByWorker[worker], size);
    }
    for (long from = found.next(0, size), to; from < size; from = found.next(to, size)) {
      to = RowOutput.chunkEnd(from, size);
      int count = found.list(from, to, marked);
      for (int i = 0; rowIds != null && i < count; i++) {
        marked[i] = rowIds.item(marked[i]);
      }
      output.acceptAll(marked, Results.NO_RANKS, count);
    }
  }

  /** One thread's arrays. */
  private final class Searcher {
    final BatchSkyline skyline = new BatchSkyline(context);
    long[] finds = new long[0];
    private int[] ends = new int[0];

    /** Lists the marks of the skylines of so many groups, and returns their number. */
    int search(KeyBatch batch, int groups, long[] marks) {
      finds = Scratch.atLeast(finds, batch.picked());
      skyline.over(batch, batch.picked());
      boolean distinct = context.binding().query().isDistinct();
      int[] picks = batch.picks();
      int kept = 0;
      for (int group = 0; group < groups; group++) {
        int found = skyline.search(group == 0 ? 0 : ends[group - 1], ends[group], distinct);
        for (int i = 0; i < found; i++) {
          finds[kept++] = marks[picks[skyline.found(i)]];
        }
      }
      return kept;
    }

    /**
     * Lists where the picks of each group end, with no branch, and returns the number of groups.
     */
    int findEnds(KeyBatch batch, long[] pairs, int first) {
      int[] picks = batch.picks();
      int picked = batch.picked();
      ends = Scratch.atLeast(ends, picked + 1);
      int count = 0;
      for (int k = 1, at = first * ENTRY_WORDS + KEY; k < picked; k++) {
        long change = pairs[at + picks[k] * ENTRY_WORDS] ^ pairs[at + picks[k - 1] * ENTRY_WORDS];
        ends[count] = k;
        count += (int) ((change | -change) >>> 63);
      }
      ends[count] = picked;
      return picked == 0 ? 0 : count + 1;
    }
  }
}
