package io.skyline.offheap.internal.index;

import io.skyline.Column;
import io.skyline.internal.key.Keys;
import io.skyline.internal.sort.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A cut between two runs of an index. Entries with a smaller key, or with this key and an earlier
 * row, come before it. The row lets a cut divide many equal keys. It is always the first row of a
 * {@link KeyChunk}, so that the equal keys of one chunk stay together.
 */
record RunBoundary(long key, long row) {
  private static final RunBoundary FIRST = new RunBoundary(Long.MIN_VALUE, 0);
  private static final RunBoundary LAST = new RunBoundary(Long.MAX_VALUE, Long.MAX_VALUE);
  private static final Comparator<RunBoundary> ORDER =
      Comparator.comparingLong(RunBoundary::key).thenComparingLong(RunBoundary::row);

  /** With this many samples for each run, the runs are equal in size to within a few percent. */
  private static final int SAMPLES_PER_RUN = 2048;

  /** Returns the cuts around and between {@code runs} runs of about equal size. */
  static List<RunBoundary> choose(Column column, long rowCount, int runs) {
    List<RunBoundary> sample = new ArrayList<>();
    long samples = runs == 1 ? 0 : Math.min(rowCount, (long) runs * SAMPLES_PER_RUN);
    for (long i = 0; i < samples; i++) {
      long row = Words.sampleOffset(i, samples, rowCount);
      if (!column.isMissing(row)) {
        sample.add(
            new RunBoundary(
                Keys.ofCell(column.type(), column.cell(row)), row - row % KeyChunk.ROWS));
      }
    }
    sample.sort(ORDER);
    List<RunBoundary> cuts = new ArrayList<>(List.of(FIRST));
    for (int run = 1; run < runs && !sample.isEmpty(); run++) {
      cuts.add(sample.get(sample.size() * run / runs));
    }
    cuts.add(LAST);
    return cuts;
  }
}
