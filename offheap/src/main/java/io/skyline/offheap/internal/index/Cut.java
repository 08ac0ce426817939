package io.skyline.offheap.internal.index;

import io.skyline.Column;
import io.skyline.internal.key.Keys;
import io.skyline.internal.sort.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A place in the order of an index: entries with a smaller key, or with this key and an earlier
 * row, come before it. The row lets a cut fall within a long tie. It starts a {@link KeyChunk}, so
 * that all rows of a chunk are on one side of it.
 */
record Cut(long key, long row) {
  private static final Cut FIRST = new Cut(Long.MIN_VALUE, 0);
  private static final Cut LAST = new Cut(Long.MAX_VALUE, Long.MAX_VALUE);
  private static final Comparator<Cut> ORDER =
      Comparator.comparingLong(Cut::key).thenComparingLong(Cut::row);

  /** This many make runs equal to within a few percent. */
  private static final int SAMPLES_PER_RUN = 2048;

  /** Returns the cuts around and between {@code runs} runs of about equal size. */
  static List<Cut> choose(Column column, long rowCount, int runs) {
    List<Cut> sample = new ArrayList<>();
    long samples = runs == 1 ? 0 : Math.min(rowCount, (long) runs * SAMPLES_PER_RUN);
    for (long i = 0; i < samples; i++) {
      long row = Words.sampleOffset(i, samples, rowCount);
      if (!column.isMissing(row)) {
        sample.add(
            new Cut(Keys.ofCell(column.type(), column.cell(row)), row - row % KeyChunk.ROWS));
      }
    }
    sample.sort(ORDER);
    List<Cut> cuts = new ArrayList<>(List.of(FIRST));
    for (int run = 1; run < runs && !sample.isEmpty(); run++) {
      cuts.add(sample.get(sample.size() * run / runs));
    }
    cuts.add(LAST);
    return cuts;
  }
}
