package io.skyline.plot.internal.scene;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.RowSet;
import io.skyline.plot.internal.text.Labels;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gives a colour to each of the groups with the most result rows, and one to all the rest. */
final class GroupColours {
  private static final List<String> COLOURS =
      List.of(
          "#1f6fc5", "#e4700f", "#159a6c", "#d1344b", "#8655c9", "#8c5a3c", "#e069b4", "#a3a015",
          "#1bb1cc", "#1c2b66");
  private static final String REST = "#747d8c";

  /** Groups first seen after this many are not counted, which bounds the heap. */
  private static final int MOST_COUNTED = 20_000;

  private static final int LABEL_LENGTH = 26;

  private final List<Column> columns;
  private final Map<List<@Nullable String>, Integer> coloured = new HashMap<>();
  private final List<Legend.Entry> entries = new ArrayList<>();

  GroupColours(List<Column> columns, RowSet result) {
    this.columns = columns;
    Map<List<@Nullable String>, Long> sizes = new LinkedHashMap<>();
    for (long i = 0; i < result.size() && !columns.isEmpty(); i++) {
      List<@Nullable String> key = keyOf(result.id(i));
      if (sizes.size() < MOST_COUNTED || sizes.containsKey(key)) {
        sizes.merge(key, 1L, Long::sum);
      }
    }
    sizes.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .limit(COLOURS.size())
        .forEachOrdered(size -> colour(size.getKey()));
    int rest = sizes.size() - coloured.size();
    if (rest > 0) {
      String label = Labels.count(rest, "more group");
      entries.add(new Legend.Entry(sizes.size() < MOST_COUNTED ? label : "all other groups", REST));
    }
  }

  /** Returns the legend, which is empty if the query has no groups. */
  Legend legend() {
    String title = columns.stream().map(Column::name).collect(Collectors.joining(", "));
    return new Legend(Labels.clip(title, LABEL_LENGTH), entries);
  }

  /** Returns how many values {@link #entryOf} can take. */
  int count() {
    return Math.max(1, entries.size());
  }

  int entryOf(long row) {
    return columns.isEmpty() ? 0 : coloured.getOrDefault(keyOf(row), coloured.size());
  }

  boolean isOneGroup(int entry) {
    return columns.isEmpty() || entry < coloured.size();
  }

  private void colour(List<@Nullable String> key) {
    int partLength = Math.max(8, LABEL_LENGTH / key.size());
    List<String> parts = new ArrayList<>();
    for (String part : key) {
      parts.add(part == null ? "(missing)" : Labels.clip(part, partLength));
    }
    String label = Labels.clip(String.join(", ", parts), LABEL_LENGTH);
    entries.add(new Legend.Entry(label.isEmpty() ? "(empty)" : label, COLOURS.get(entries.size())));
    coloured.put(key, coloured.size());
  }

  /** Returns what a row shares with the rows of its group, and with no others. */
  List<@Nullable String> keyOf(long row) {
    List<@Nullable String> key = new ArrayList<>(columns.size());
    for (Column column : columns) {
      boolean isZero =
          column.type() == ColumnType.DOUBLE && Double.longBitsToDouble(column.cell(row)) == 0;
      key.add(isZero ? "0.0" : column.text(row));
    }
    return key;
  }
}
