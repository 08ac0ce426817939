package io.skyline.internal.sdi;

import io.skyline.internal.key.Context;
import io.skyline.internal.runtime.PerWorker;
import io.skyline.internal.scan.Candidates;
import io.skyline.internal.sort.Pairs;
import java.util.ArrayList;
import java.util.List;

/** What each {@link ReadAhead} works in. It outlives a query, so it holds nothing of the table. */
final class ReadAheadMemory {
  /** The most entries that one task reads. */
  static final int TASK_ENTRIES = 512;

  private final Context context;
  private final List<Candidates> stretches = new ArrayList<>();
  private final Pairs byRow;
  private final PerWorker<long[]> chunks;

  ReadAheadMemory(Context context) {
    this.context = context;
    byRow = context.newPairs();
    chunks = new PerWorker<>(context.workers(), () -> new long[TASK_ENTRIES * Pairs.ENTRY_WORDS]);
  }

  Candidates stretch(int dim) {
    while (stretches.size() <= dim) {
      stretches.add(new Candidates(context.workspace()));
    }
    return stretches.get(dim);
  }

  /** Returns a list that all indexes share, since only one reads a stretch at a time. */
  Pairs byRow() {
    return byRow;
  }

  /** Returns room for the pairs of one task. */
  long[] chunk(int worker) {
    return chunks.get(worker);
  }

  /** Long stretches only save time, so they shrink until the memory limit has ample room. */
  long mostEntries() {
    int dims = context.binding().dims();
    long wordsPerEntry = (long) dims * (dims + 1) + 2L * Pairs.ENTRY_WORDS;
    long words = context.tuning().mostReadAheadWords;
    while (words > 0 && !context.workspace().hasAmpleRoom(words)) {
      words /= 2;
    }
    return Math.max(1, words / wordsPerEntry);
  }
}
