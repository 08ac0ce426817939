package io.skyline.embedding;

import java.util.ArrayList;
import java.util.List;

/** The definition of a live skyline, on the values themselves. */
final class ListArchive {
  final List<Long> ids = new ArrayList<>();
  final List<Long> displaced = new ArrayList<>();
  private final List<double[]> rows = new ArrayList<>();
  private final boolean[] maximized;
  private final boolean distinct;

  ListArchive(boolean[] maximized, boolean distinct) {
    this.maximized = maximized;
    this.distinct = distinct;
  }

  boolean offer(long id, double[] row) {
    displaced.clear();
    for (double[] kept : rows) {
      if (isNoWorse(kept, row) && (distinct || !isNoWorse(row, kept))) {
        return false;
      }
    }
    for (int i = rows.size() - 1; i >= 0; i--) {
      if (isNoWorse(row, rows.get(i)) && !isNoWorse(rows.get(i), row)) {
        rows.remove(i);
        displaced.add(0, ids.remove(i));
      }
    }
    rows.add(row);
    ids.add(id);
    return true;
  }

  private boolean isNoWorse(double[] row, double[] other) {
    for (int i = 0; i < row.length; i++) {
      if (!Double.isNaN(other[i]) && !(maximized[i] ? row[i] >= other[i] : row[i] <= other[i])) {
        return false;
      }
    }
    return true;
  }
}
