package io.skyline.spark.internal.point;

import io.skyline.Column;
import io.skyline.Query;
import io.skyline.Table;
import io.skyline.internal.column.ArrayColumns;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A set of points as the engine sees it: a table of integers, and the query to minimize them. */
record PointTable(Table table, Query query) {
  private static final String GROUP = "group";

  static PointTable of(PointSet points) {
    List<Column> columns = new ArrayList<>();
    Query query = new Query();
    for (int criterion = 0; criterion < points.layout().criteria(); criterion++) {
      String name = Integer.toString(criterion);
      ArrayColumns.Longs column = new ArrayColumns.Longs(name);
      columns.add(
          fineWordsDiffer(points, criterion)
              ? column.over(ranks(points, criterion), 0, 1)
              : column.over(points.words(), criterion, points.layout().width()));
      query = query.min(name);
    }
    if (groupsDiffer(points)) {
      columns.add(new ArrayColumns.Longs(GROUP).over(groupNumbers(points), 0, 1));
      query = query.by(GROUP);
    }
    return new PointTable(Table.of(points.size(), columns), query);
  }

  private static boolean fineWordsDiffer(PointSet points, int criterion) {
    KeyLayout layout = points.layout();
    for (int word = layout.fineStart(criterion); word < layout.fineStart(criterion + 1); word++) {
      for (int index = 1; index < points.size(); index++) {
        if (points.word(index, word) != points.word(0, word)) {
          return true;
        }
      }
    }
    return false;
  }

  /** A key of several words does not fit a cell, but its rank among these points does. */
  private static long[] ranks(PointSet points, int criterion) {
    long[] words = points.words();
    Comparator<Integer> order =
        (first, second) ->
            points
                .layout()
                .compare(criterion, words, points.offset(first), words, points.offset(second));
    Integer[] sorted = new Integer[points.size()];
    Arrays.setAll(sorted, index -> index);
    Arrays.sort(sorted, order);
    long[] ranks = new long[sorted.length];
    for (int position = 1; position < sorted.length; position++) {
      boolean tied = order.compare(sorted[position - 1], sorted[position]) == 0;
      ranks[sorted[position]] = tied ? ranks[sorted[position - 1]] : position;
    }
    return ranks;
  }

  private static boolean groupsDiffer(PointSet points) {
    for (int index = 1; index < points.size(); index++) {
      if (!points.group(index).equals(points.group(0))) {
        return true;
      }
    }
    return false;
  }

  private static long[] groupNumbers(PointSet points) {
    Map<Group, Integer> known = new HashMap<>();
    long[] numbers = new long[points.size()];
    for (int index = 0; index < numbers.length; index++) {
      numbers[index] = known.computeIfAbsent(points.group(index), group -> known.size());
    }
    return numbers;
  }
}
