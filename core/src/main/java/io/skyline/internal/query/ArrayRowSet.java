package io.skyline.internal.query;

import io.skyline.RowSet;
import java.util.Arrays;
import java.util.Objects;

/** A row set that outlives the engine that found it. */
public final class ArrayRowSet implements RowSet {
  private final long[] ids;
  private final long[] ranks;

  private ArrayRowSet(long[] ids, long[] ranks) {
    this.ids = ids;
    this.ranks = ranks;
  }

  public static RowSet copyOf(RowSet rows) {
    long[] ids = new long[Math.toIntExact(rows.size())];
    long[] ranks = new long[ids.length];
    for (int i = 0; i < ids.length; i++) {
      ids[i] = rows.id(i);
      ranks[i] = rows.rank(i);
    }
    return new ArrayRowSet(ids, ranks);
  }

  @Override
  public long size() {
    return ids.length;
  }

  @Override
  public long id(long position) {
    return ids[(int) Objects.checkIndex(position, size())];
  }

  @Override
  public long rank(long position) {
    return ranks[(int) Objects.checkIndex(position, size())];
  }

  @Override
  public String toString() {
    return Arrays.toString(ids);
  }
}
