package io.skyline.internal.query;

import io.skyline.RowSet;
import java.util.Arrays;
import java.util.Objects;

/** A row set that outlives the engine that found it. */
public final class ArrayRowSet implements RowSet {
  private final long[] ids;
  private final long[] ranks;

  /** Empty if the rows have none. */
  private final double[] scores;

  private ArrayRowSet(long[] ids, long[] ranks, double[] scores) {
    this.scores = scores;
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
    boolean isScored = ids.length > 0 && !Double.isNaN(rows.score(0));
    double[] scores = new double[isScored ? ids.length : 0];
    for (int i = 0; i < scores.length; i++) {
      scores[i] = rows.score(i);
    }
    return new ArrayRowSet(ids, ranks, scores);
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
  public double score(long position) {
    int at = (int) Objects.checkIndex(position, size());
    return scores.length == 0 ? Double.NaN : scores[at];
  }

  @Override
  public String toString() {
    return Arrays.toString(ids);
  }
}
