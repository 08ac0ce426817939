package io.skyline.internal.sdi;

import io.skyline.internal.key.Context;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.key.StoredIndex;
import io.skyline.internal.runtime.PerWorker;
import io.skyline.internal.runtime.Scratch;
import io.skyline.internal.runtime.Task;
import io.skyline.internal.sort.Pairs;
import java.util.Arrays;

/**
 * The next entries of one stored index, with the keys of their rows. The search asks for one row at
 * a time, but those lie all over the file: read together, their cache misses overlap, and all
 * threads share the page faults and checksums. The stretch doubles, so at most half of the reading
 * is in vain.
 */
final class ReadAhead {
  private static final int FIRST_ENTRIES = 16;
  private static final int MOST_WORDS = 1 << 15;
  private static final int TASK_ENTRIES = 512;

  private final Context context;
  private final StoredIndex index;
  private final int dims;
  private final Task read = this::read;
  private final PerWorker<long[]> chunks;
  private long first;
  private int size;

  // By entry.
  private long[] rowIds = new long[0];
  private long[] indexKeys = new long[0];
  private long[] rows = new long[0];
  private int[] takesPart = new int[0];

  ReadAhead(Context context, StoredIndex index) {
    this.context = context;
    this.index = index;
    dims = context.binding().dims();
    chunks = new PerWorker<>(context.workers(), () -> new long[TASK_ENTRIES * Pairs.ENTRY_WORDS]);
  }

  long rowId(long offset) {
    int entry = entryAt(offset);
    return rowIds[entry];
  }

  long key(long offset) {
    int entry = entryAt(offset);
    return indexKeys[entry];
  }

  /** Copies the keys of an entry's row, or returns false if it takes no part in the query. */
  boolean read(long offset, long[] keys) {
    int entry = entryAt(offset);
    for (int dim = 0; dim < dims; dim++) {
      keys[dim] = rows[entry * dims + dim];
    }
    return takesPart[entry] != 0;
  }

  /** Offsets must not fall from call to call. */
  private int entryAt(long offset) {
    if (offset >= first + size) {
      advanceTo(offset);
    }
    return (int) (offset - first);
  }

  private void advanceTo(long offset) {
    int wanted = Math.max(FIRST_ENTRIES, Math.min(2 * size, MOST_WORDS / dims));
    first = offset;
    size = (int) Math.min(wanted, context.binding().rowCount() - first);
    rowIds = Scratch.atLeast(rowIds, size);
    indexKeys = Scratch.atLeast(indexKeys, size);
    rows = Scratch.atLeast(rows, size * dims);
    takesPart = Scratch.atLeast(takesPart, size);
    Arrays.fill(takesPart, 0, size, 0);
    context.workers().run(size, context.tuning().taskRows(TASK_ENTRIES), read);
  }

  private void read(int worker, long from, long to) {
    KeyBatch batch = context.batches().get(worker);
    int start = (int) from;
    int count = (int) (to - from);
    long[] ids = batch.idsToFill(dims, count);
    long[] pairs = chunks.get(worker);
    index.read(first + start, pairs, count);
    for (int i = 0; i < count; i++) {
      ids[i] = pairs[i * Pairs.ENTRY_WORDS + Pairs.ITEM];
      rowIds[start + i] = ids[i];
      indexKeys[start + i] = pairs[i * Pairs.ENTRY_WORDS + Pairs.KEY];
    }
    batch.selectIds(count);
    context.binding().readAndAdmit(batch);
    for (int k = 0; k < batch.picked(); k++) {
      int entry = start + batch.picks()[k];
      takesPart[entry] = 1;
      for (int dim = 0; dim < dims; dim++) {
        rows[entry * dims + dim] = batch.keys(dim)[k];
      }
    }
  }
}
