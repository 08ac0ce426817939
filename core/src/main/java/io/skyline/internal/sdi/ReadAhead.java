package io.skyline.internal.sdi;

import static io.skyline.internal.sort.Pairs.ENTRY_WORDS;
import static io.skyline.internal.sort.Pairs.ITEM;
import static io.skyline.internal.sort.Pairs.KEY;

import io.skyline.internal.key.Context;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.key.StoredIndex;
import io.skyline.internal.runtime.Task;
import io.skyline.internal.scan.Candidates;
import io.skyline.internal.sort.Pairs;

/**
 * The next entries of one stored index, with the keys of their rows. The search asks for one row at
 * a time, but those lie all over the file. Read together and in the file's order, their cache
 * misses overlap, and all threads share the page faults and checksums. The stretch doubles, so at
 * most half of the reading is in vain.
 */
final class ReadAhead {
  private static final int FIRST_ENTRIES = 16;

  private final Context context;
  private final StoredIndex index;
  private final int indexedDim;
  private final ReadAheadMemory memory;

  /** By entry. The id of a row that takes no part is complemented, and it has only one key. */
  private final Candidates stretch;

  /** The entries of the stretch, keyed by row id. */
  private final Pairs byRow;

  private final Task readEntries = this::readEntries;
  private final Task readRows = this::readRows;
  private long first;
  private long size;

  ReadAhead(Context context, StoredIndex index, int dim, ReadAheadMemory memory) {
    this.context = context;
    this.index = index;
    this.memory = memory;
    indexedDim = dim;
    stretch = memory.stretch(dim);
    byRow = memory.byRow();
  }

  long rowId(long offset) {
    long id = stretch.lastWord(entryAt(offset));
    return id < 0 ? ~id : id;
  }

  long key(long offset) {
    return stretch.key(entryAt(offset), indexedDim);
  }

  /** Copies an entry's row, or returns false if it takes no part in the query. */
  boolean read(long offset, long[] row) {
    stretch.readRow(entryAt(offset), row);
    return row[stretch.dims()] >= 0;
  }

  /** Offsets must not fall from call to call. */
  private long entryAt(long offset) {
    if (offset >= first + size) {
      advanceTo(offset);
    }
    return offset - first;
  }

  private void advanceTo(long offset) {
    long wanted = Math.min(Math.max(FIRST_ENTRIES, 2 * size), memory.mostEntries());
    first = offset;
    size = Math.min(wanted, context.binding().rowCount() - first);
    stretch.reset(context.binding().dims(), size);
    byRow.reset(size);
    int grain = context.tuning().taskRows(ReadAheadMemory.TASK_ENTRIES);
    context.workers().run(size, grain, readEntries);
    context.sorter().sort(byRow);
    context.workers().run(size, grain, readRows);
  }

  private void readEntries(int worker, long from, long to) {
    long[] pairs = memory.chunk(worker);
    index.read(first + from, pairs, (int) (to - from));
    for (long entry = from; entry < to; entry++) {
      int at = (int) (entry - from) * ENTRY_WORDS;
      stretch.setKey(entry, indexedDim, pairs[at + KEY]);
      stretch.setLastWord(entry, ~pairs[at + ITEM]);
      byRow.set(entry, entry, pairs[at + ITEM]);
    }
  }

  private void readRows(int worker, long from, long to) {
    KeyBatch batch = context.batches().get(worker);
    int count = (int) (to - from);
    long[] ids = batch.idsToFill(stretch.dims(), count);
    long[] pairs = memory.chunk(worker);
    byRow.read(from, pairs, count);
    for (int i = 0; i < count; i++) {
      ids[i] = pairs[i * ENTRY_WORDS + KEY];
    }
    batch.selectIds(count);
    context.binding().readAndAdmitExcept(batch, indexedDim);
    for (int k = 0; k < batch.picked(); k++) {
      int place = batch.picks()[k];
      long entry = pairs[place * ENTRY_WORDS + ITEM];
      stretch.setLastWord(entry, ids[place]);
      for (int dim = 0; dim < stretch.dims(); dim++) {
        if (dim != indexedDim) {
          stretch.setKey(entry, dim, batch.keys(dim)[k]);
        }
      }
    }
  }
}
