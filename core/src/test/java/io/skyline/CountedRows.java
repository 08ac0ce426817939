package io.skyline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * A changing front by brute force: each change compares one row with all, and counts its betters.
 */
final class CountedRows {
  private final boolean distinct;

  /** Oldest first. */
  private final List<Row> rows = new ArrayList<>();

  private static final class Row {
    long id;
    int[] levels;
    long time;
    int betters;
  }

  CountedRows(boolean distinct) {
    this.distinct = distinct;
  }

  void put(long id, int[] levels, long time) {
    remove(id);
    Row row = new Row();
    row.id = id;
    row.levels = levels;
    row.time = time;
    for (Row older : rows) {
      row.betters += beats(older, row, true) ? 1 : 0;
      older.betters += beats(row, older, false) ? 1 : 0;
    }
    rows.add(row);
  }

  boolean remove(long id) {
    for (int at = 0; at < rows.size(); at++) {
      if (rows.get(at).id == id) {
        Row gone = rows.remove(at);
        for (int other = 0; other < rows.size(); other++) {
          rows.get(other).betters -= beats(gone, rows.get(other), other >= at) ? 1 : 0;
        }
        return true;
      }
    }
    return false;
  }

  void expire(int mostRows, long lastExpiredTime) {
    while (rows.size() > mostRows || (!rows.isEmpty() && rows.get(0).time <= lastExpiredTime)) {
      remove(rows.get(0).id);
    }
  }

  int size() {
    return rows.size();
  }

  Set<Long> front() {
    Set<Long> ids = new TreeSet<>();
    rows.stream().filter(row -> row.betters == 0).forEach(row -> ids.add(row.id));
    return ids;
  }

  private boolean beats(Row one, Row other, boolean isOlder) {
    return Oracle.dominates(one.levels, other.levels)
        || (distinct && isOlder && Arrays.equals(one.levels, other.levels));
  }
}
