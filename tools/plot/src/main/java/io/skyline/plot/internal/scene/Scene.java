package io.skyline.plot.internal.scene;

import io.skyline.Cancellation;
import io.skyline.Query;
import io.skyline.Ranking;
import io.skyline.RowSet;
import io.skyline.Table;
import io.skyline.internal.key.Binding;
import io.skyline.internal.runtime.Workers;
import io.skyline.plot.internal.axis.Axis;
import io.skyline.plot.internal.axis.Measure;
import io.skyline.plot.internal.text.Labels;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;

/** Everything that a plot shows. */
public final class Scene {
  private static final int MOST_AXES = 64;

  private final Query query;
  private final long rowCount;
  private final long resultCount;
  private final long otherCount;
  private final GroupColours groups;
  private final RankColours levels;
  private final List<Axis> axes;
  private final List<Mark> marks;

  /** Chooses about so many rows of the result and of the others, and the axes that fit them. */
  public Scene(Table table, Query query, RowSet result, int resultLimit, int otherLimit) {
    this.query = query;
    rowCount = table.rowCount();
    resultCount = result.size();
    groups = new GroupColours(query.groups().stream().map(table::column).toList(), result);
    levels = new RankColours(query.ranking(), result);
    Binding binding = new Binding(new Workers(null, 1, new Cancellation()));
    binding.bind(table, query);
    List<Measure> measures =
        IntStream.range(0, Math.min(MOST_AXES, query.criteria().size()))
            .mapToObj(dim -> new Measure(query.criteria().get(dim), binding.dimension(dim)))
            .toList();
    MarkSampler sample = new MarkSampler(result, groups, levels);
    sample.addResultRows(resultLimit);
    measures.forEach(sample::addExtremes);
    LongPredicate tookPart = row -> binding.passesFilters(row) && binding.passesCellChecks(row);
    otherCount = sample.addOtherRows(rowCount, tookPart, otherLimit);
    axes = axesFor(measures, sample.marks());
    if (measures.size() == 2) {
      sample.addOutlines(axes.get(0), axes.get(1));
    }
    marks = sample.marks();
  }

  /** Returns at least two axes. */
  public List<Axis> axes() {
    return axes;
  }

  /** Returns the marks in input order. */
  public List<Mark> marks() {
    return marks;
  }

  public boolean hasOtherRows() {
    return otherCount > 0;
  }

  /** Returns the legend of groups, which has no entries if the query has no groups. */
  public Legend groups() {
    return groups.legend();
  }

  public Legend levels() {
    return levels.legend();
  }

  /** Returns a staircase for each front that has a colour, if there are two criteria. */
  public List<FrontOutline> staircases() {
    if (query.criteria().size() != 2) {
      return List.of();
    }
    Map<Integer, List<Mark>> fronts = new TreeMap<>();
    for (Mark mark : marks) {
      if (mark.isInResult() && groups.isOneGroup(mark.group()) && levels.isFront(mark.level())) {
        int worstFirst = -mark.level() * groups.count() - mark.group();
        fronts.computeIfAbsent(worstFirst, series -> new ArrayList<>()).add(mark);
      }
    }
    return fronts.values().stream()
        .map(front -> FrontOutline.through(front, axes.get(0), axes.get(1)))
        .toList();
  }

  /** Returns sentences that count the rows, and say what is left out if these are drawn. */
  public List<String> caption(List<Mark> drawn) {
    List<String> sentences = new ArrayList<>();
    long participants = resultCount + otherCount;
    sentences.add(
        "%s of %s in the %s."
            .formatted(
                Labels.count(resultCount),
                Labels.count(participants, "row"),
                query.ranking() == Ranking.SKYLINE ? "skyline" : "result"));
    if (participants < rowCount) {
      sentences.add(
          "Not drawn: %s filtered out or skipped."
              .formatted(Labels.count(rowCount - participants, "row")));
    }
    long drawnResults = drawn.stream().filter(Mark::isInResult).count();
    if (drawn.size() < participants) {
      sentences.add(
          "Sampled: showing %s and %s."
              .formatted(
                  part(drawnResults, resultCount, "result row"),
                  part(drawn.size() - drawnResults, otherCount, "other row")));
    }
    if (query.criteria().size() > MOST_AXES) {
      sentences.add(
          "Only the first %s of %s criteria are drawn."
              .formatted(MOST_AXES, Labels.count(query.criteria().size())));
    }
    return sentences;
  }

  private static String part(long drawn, long total, String noun) {
    String whole = Labels.count(total, noun);
    return drawn < total ? Labels.count(drawn) + " of " + whole : whole;
  }

  private static List<Axis> axesFor(List<Measure> measures, List<Mark> marks) {
    long[] rows = marks.stream().mapToLong(Mark::row).toArray();
    List<Axis> axes = new ArrayList<>();
    measures.forEach(measure -> axes.add(Axis.of(measure, rows)));
    if (axes.size() == 1) {
      axes.add(Axis.ofRowIds(rows));
    }
    return axes;
  }
}
