package io.skyline.plot.internal.html;

import io.skyline.Query;
import io.skyline.plot.internal.scene.Mark;
import io.skyline.plot.internal.scene.Scene;
import io.skyline.plot.internal.text.Labels;
import io.skyline.plot.internal.text.Markup;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Encodes the marks with their cells, dropping the least important ones to fit a budget. */
final class PageRows {
  private static final int MOST_COLUMNS = 72;
  private static final int CELL_LENGTH = 80;
  private static final int NAME_LENGTH = 48;

  /** A mark as the script reads it: {@code [id, rank, group, level, positions, cells]}. */
  record Row(Mark mark, String json) {}

  private final Scene scene;
  private final RowSource source;
  private final int[] shown;
  private final PriorityQueue<Row> kept =
      new PriorityQueue<>(Comparator.comparingDouble(row -> -row.mark().priority()));
  private int room;

  /** Once a row is dropped, so is every less important one: else short rows would be favoured. */
  private double cutoff = Double.POSITIVE_INFINITY;

  /** Prepares for rows whose JSON and commas take at most {@code budget} characters. */
  PageRows(Scene scene, Query query, RowSource source, int budget) {
    this.room = budget;
    this.scene = scene;
    this.source = source;
    Set<String> used = new HashSet<>(query.groups());
    query.criteria().forEach(criterion -> used.add(criterion.column()));
    shown =
        IntStream.range(0, source.names().size())
            .boxed()
            .sorted(Comparator.comparing(column -> !used.contains(source.names().get(column))))
            .limit(MOST_COLUMNS)
            .mapToInt(Integer::intValue)
            .sorted()
            .toArray();
  }

  List<String> columnNames() {
    return IntStream.of(shown)
        .mapToObj(column -> Labels.clip(source.names().get(column), NAME_LENGTH))
        .toList();
  }

  int hiddenColumns() {
    return source.names().size() - shown.length;
  }

  /** Returns, in input order, the rows that fit. */
  List<Row> read() throws IOException {
    Iterator<Mark> marks = scene.marks().iterator();
    long[] ids = scene.marks().stream().mapToLong(Mark::row).toArray();
    source.texts().read(ids, cells -> offer(marks.next(), cells));
    return kept.stream().sorted(Comparator.comparingLong(row -> row.mark().row())).toList();
  }

  private void offer(Mark mark, @Nullable String[] cells) {
    if (mark.priority() >= cutoff) {
      return;
    }
    Row row = encode(mark, cells);
    kept.add(row);
    room -= row.json().length() + 1;
    while (room < 0) {
      Row dropped = kept.remove();
      cutoff = dropped.mark().priority();
      room += dropped.json().length() + 1;
    }
  }

  private Row encode(Mark mark, @Nullable String[] cells) {
    List<@Nullable String> texts = new ArrayList<>();
    for (int column : shown) {
      String cell = column < cells.length ? cells[column] : null;
      texts.add(cell == null ? null : Labels.clip(cell, CELL_LENGTH));
    }
    List<Integer> positions = scene.axes().stream().map(axis -> axis.position(mark.row())).toList();
    List<Object> fields =
        List.of(mark.row(), mark.rank(), mark.group(), mark.level(), positions, texts);
    return new Row(mark, Markup.json(fields));
  }
}
