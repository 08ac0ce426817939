package io.skyline.plot.internal.scene;

import io.skyline.Cancellation;
import io.skyline.Criterion;
import io.skyline.Query;
import io.skyline.Ranking;
import io.skyline.RowSet;
import io.skyline.internal.key.Binding;
import io.skyline.internal.key.Dimension;
import io.skyline.internal.runtime.Workers;
import io.skyline.plot.internal.axis.Axis;
import io.skyline.plot.internal.axis.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.LongPredicate;

/** Everything that a plot shows. */
public final class Scene {
  private static final int MOST_AXES = 64;

  private final Subject subject;
  private final Query query;

  /** The rows that get a colour: the result, or the skyline that the best compromises came from. */
  private final RowSet coloured;

  private final List<Measure> measures;
  private final GroupColours groups;
  private final RankColours levels;
  private final List<Axis> axes;
  private final List<Mark> marks;
  private final Caption caption;

  /** Chooses about so many rows of the result and of the others, and the axes that fit them. */
  public Scene(Subject subject, int resultLimit, int otherLimit) {
    this.subject = subject;
    query = subject.query();
    boolean chooses = query.ranking() == Ranking.BEST;
    coloured = chooses ? subject.skyline().get() : subject.result();
    Binding binding = new Binding(new Workers(null, 1, new Cancellation()));
    binding.bind(subject.table(), query);
    groups = new GroupColours(binding.groupColumns(), coloured);
    levels = new RankColours(chooses ? Ranking.SKYLINE : query.ranking(), coloured);
    measures = measuresOf(subject, binding);

    MarkSampler sample = new MarkSampler(coloured, groups, levels);
    sample.addResultRows(resultLimit);
    measures.forEach(sample::addExtremes);
    if (chooses) {
      sample.addChosen(subject.result(), resultLimit / 2);
    }
    LongPredicate tookPart = row -> binding.passesFilters(row) && binding.passesCellChecks(row);
    long otherCount = sample.addOtherRows(binding.rowCount(), tookPart, otherLimit);
    axes = axesFor(measures, sample.marks());
    if (measures.size() == 2) {
      sample.addOutlines(axes.get(0), axes.get(1));
    }
    if (chooses) {
      sample.setPlaces(subject.result());
    }
    marks = sample.marks();
    caption = new Caption(query, axes, binding.rowCount(), coloured.size(), otherCount);
  }

  public Query query() {
    return query;
  }

  /** Returns at least two axes. */
  public List<Axis> axes() {
    return axes;
  }

  /** Returns the criteria that have an axis. */
  public List<Dimension> criteria() {
    return measures.stream().map(Measure::dimension).toList();
  }

  /** Returns the marks in input order. */
  public List<Mark> marks() {
    return marks;
  }

  public Caption caption() {
    return caption;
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

  /** Measures what scores are made of, unless some criteria have no axis. */
  public Optional<Shortfalls> measureShortfalls() {
    if (query.criteria().size() > MOST_AXES) {
      return Optional.empty();
    }
    Shortfalls shortfalls = new Shortfalls(criteria(), groups::keyOf, marks);
    // Top may return only a part of the skyline, and the ranges are those of the whole.
    RowSet rows = query.ranking() == Ranking.TOP ? subject.skyline().get() : coloured;
    shortfalls.measure(rows, rank -> levels.entryOf(rank) == 0);
    return Optional.of(shortfalls);
  }

  private static List<Measure> measuresOf(Subject subject, Binding binding) {
    List<Criterion> criteria = subject.query().criteria();
    List<Measure> measures = new ArrayList<>();
    for (int dim = 0; dim < Math.min(MOST_AXES, criteria.size()); dim++) {
      boolean logarithmic = subject.logarithmic().contains(criteria.get(dim).column());
      measures.add(new Measure(criteria.get(dim), binding.dimension(dim), logarithmic));
    }
    return measures;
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
