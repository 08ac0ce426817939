package io.skyline.internal.key;

import io.skyline.internal.runtime.Bits;
import io.skyline.internal.sort.Pairs;
import org.jspecify.annotations.Nullable;

/**
 * The rows that one search covers, by ascending id: a whole table or a run of listed ids, perhaps
 * with some left out. Its offsets count those too, and {@link #select} unpicks them.
 */
public final class Scope {
  private @Nullable Pairs list;
  private @Nullable Bits leftOut;
  private long first;
  private long size;

  /** Covers the rows from 0 up to {@code rowCount}. */
  public Scope all(long rowCount) {
    return cover(null, 0, rowCount, null);
  }

  /** Covers the row ids that are the items of a range of pairs. They must ascend. */
  public Scope listed(Pairs rowIds, long from, long to) {
    boolean consecutive = to > from && rowIds.item(to - 1) - rowIds.item(from) == to - from - 1;
    return consecutive
        ? cover(null, rowIds.item(from), to - from, null)
        : cover(rowIds, from, to - from, null);
  }

  /** Covers the rows of a scope that leaves none out, except the ids in a set, which may grow. */
  public Scope without(Scope whole, Bits rowIds) {
    return cover(whole.list, whole.first, whole.size, rowIds);
  }

  public long size() {
    return size;
  }

  public boolean leavesRowsOut() {
    return leftOut != null;
  }

  public long rowId(long offset) {
    return list == null ? first + offset : list.item(first + offset);
  }

  /** Points a batch at {@code count} rows from an offset on. */
  public void select(KeyBatch batch, int dims, long offset, int count) {
    if (list == null) {
      batch.selectRange(dims, first + offset, count);
    } else {
      long[] ids = batch.idsToFill(dims, count);
      for (int i = 0; i < count; i++) {
        ids[i] = list.item(first + offset + i);
      }
      batch.selectIds(count);
    }
    unpickLeftOut(batch);
  }

  /** Unpicks the rows that it leaves out, from a batch in which all are picked. */
  public void unpickLeftOut(KeyBatch batch) {
    if (leftOut != null) {
      int[] picks = batch.picks();
      int kept = 0;
      for (int place = 0; place < batch.size(); place++) {
        picks[kept] = place;
        kept += leftOut.get(batch.rowId(place)) ? 0 : 1;
      }
      batch.keepPicks(kept);
    }
  }

  private Scope cover(@Nullable Pairs list, long first, long size, @Nullable Bits leftOut) {
    this.list = list;
    this.first = first;
    this.size = size;
    this.leftOut = leftOut;
    return this;
  }
}
