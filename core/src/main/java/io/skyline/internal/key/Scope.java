package io.skyline.internal.key;

import io.skyline.internal.sort.Pairs;
import org.jspecify.annotations.Nullable;

/** The rows that one search covers, by ascending id: a whole table, or a run of listed ids. */
public final class Scope {
  private @Nullable Pairs list;
  private long first;
  private long size;

  /** Covers the rows from 0 up to {@code rowCount}. */
  public Scope all(long rowCount) {
    list = null;
    first = 0;
    size = rowCount;
    return this;
  }

  /** Covers the ids of the entries from {@code from} up to {@code to}, which must ascend. */
  public Scope listed(Pairs entries, long from, long to) {
    size = to - from;
    boolean consecutive = size > 0 && entries.id(to - 1) - entries.id(from) == size - 1;
    list = consecutive ? null : entries;
    first = consecutive ? entries.id(from) : from;
    return this;
  }

  public long size() {
    return size;
  }

  public long id(long position) {
    return list == null ? first + position : list.id(first + position);
  }

  /** Points a batch at {@code count} rows from a position on. */
  public void select(KeyBatch batch, int dims, long position, int count) {
    if (list == null) {
      batch.selectRange(dims, first + position, count);
      return;
    }
    long[] ids = batch.idsToFill(dims, count);
    for (int i = 0; i < count; i++) {
      ids[i] = list.id(first + position + i);
    }
    batch.selectIds(count);
  }
}
