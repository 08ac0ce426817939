package io.skyline.bench.latency;

import java.util.ArrayList;
import java.util.List;

/** The usual way to keep a front: compare each offer with every row kept, in one pass. */
final class ListArchive {
  private final List<double[]> rows = new ArrayList<>();

  void offer(double[] offered) {
    for (int i = 0; i < rows.size(); i++) {
      int order = compare(rows.get(i), offered);
      if (order < 0) {
        return;
      }
      if (order > 0) {
        rows.set(i--, rows.get(rows.size() - 1));
        rows.remove(rows.size() - 1);
      }
    }
    rows.add(offered);
  }

  int size() {
    return rows.size();
  }

  /** Returns -1 if the first row dominates, 1 if the second does, or else 0. */
  private static int compare(double[] first, double[] second) {
    boolean firstWins = false;
    boolean secondWins = false;
    for (int i = 0; i < first.length && !(firstWins && secondWins); i++) {
      firstWins |= first[i] < second[i];
      secondWins |= second[i] < first[i];
    }
    return Boolean.compare(secondWins, firstWins);
  }
}
