package io.skyline.plot.internal.html;

import io.skyline.Criterion;
import io.skyline.plot.internal.scene.Mark;
import io.skyline.plot.internal.scene.RowSource;
import io.skyline.plot.internal.scene.Scene;
import io.skyline.plot.internal.text.Labels;
import io.skyline.plot.internal.text.Markup;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Encodes the marks with their cells, dropping the least important ones to fit a budget. */
final class PageRows {
  private static final int MOST_COLUMNS = 72;
  private static final int CELL_LENGTH = 80;
  private static final int NAME_LENGTH = 48;

  /**
   * A mark as the script reads it: {@code [id, rank, group, level, positions, cells]}, and then the
   * {@link ResultFields} if it is in the result.
   */
  record Row(Mark mark, String json) {}

  private final Scene scene;
  private final RowSource source;
  private final ResultFields resultFields;
  private final List<String> criteria;
  private final int[] shown;
  private final PriorityQueue<Row> kept =
      new PriorityQueue<>(Comparator.comparingDouble(row -> -row.mark().priority()));
  private int room;

  /** Once a row is dropped, so is every less important one: else short rows would be favoured. */
  private double cutoff = Double.POSITIVE_INFINITY;

  /** Prepares for rows whose JSON and commas take at most {@code budget} characters. */
  PageRows(Scene scene, RowSource source, int budget) {
    this.room = budget;
    this.scene = scene;
    this.source = source;
    resultFields = new ResultFields(scene, source);
    criteria =
        scene.query().criteria().stream()
            .limit(scene.criteria().size())
            .map(Criterion::column)
            .toList();
    Set<String> used = new HashSet<>(scene.query().groups());
    used.addAll(criteria);
    if (source.namesRows()) {
      used.add(source.names().get(source.nameColumn()));
    }
    shown =
        IntStream.range(0, source.names().size())
            .boxed()
            .sorted(Comparator.comparing(column -> !used.contains(source.names().get(column))))
            .limit(MOST_COLUMNS)
            .mapToInt(Integer::intValue)
            .sorted()
            .toArray();
  }

  /** Returns the names of the cells, and which of them the query and the label use, or -1. */
  Map<String, Object> describeColumns() {
    List<String> names = IntStream.of(shown).mapToObj(source.names()::get).toList();
    return Map.of(
        "names", names.stream().map(name -> Labels.clip(name, NAME_LENGTH)).toList(),
        "hidden", source.names().size() - shown.length,
        "criteria", criteria.stream().map(names::indexOf).toList(),
        "groups", scene.query().groups().stream().map(names::indexOf).toList(),
        "label", Math.max(-1, Arrays.binarySearch(shown, source.nameColumn())));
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
        new ArrayList<>(
            List.of(mark.row(), mark.rank(), mark.group(), mark.level(), positions, texts));
    if (mark.isInResult()) {
      fields.add(resultFields.of(mark, cells));
    }
    return new Row(mark, Markup.json(fields));
  }
}
