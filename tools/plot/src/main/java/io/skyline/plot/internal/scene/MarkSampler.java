package io.skyline.plot.internal.scene;

import io.skyline.RowSet;
import io.skyline.plot.internal.axis.Axis;
import io.skyline.plot.internal.axis.Measure;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;

/**
 * Chooses the rows to draw, in memory that does not grow with the table.
 *
 * <p>The result is sampled by series, a series being the rows that share a group's and a rank's
 * colour, so that a first layer of ten rows is whole beside a later one of a million.
 */
final class MarkSampler {
  private static final double ESSENTIAL = -1;

  /** How many result rows of a series are kept for each other row, where room runs out. */
  private static final int RESULT_WEIGHT = 3;

  private static final int FRONT_STRETCHES = 200;

  private final RowSet result;
  private final GroupColours groups;
  private final RankColours levels;
  private final SplittableRandom random = new SplittableRandom(1);
  private final NavigableMap<Long, Mark> marks = new TreeMap<>();

  MarkSampler(RowSet result, GroupColours groups, RankColours levels) {
    this.result = result;
    this.groups = groups;
    this.levels = levels;
  }

  /**
   * Adds about {@code limit} result rows. Each series gets an equal share, and small ones pass on
   * what they do not need.
   */
  void addResultRows(int limit) {
    long[] unseen = new long[groups.count() * levels.count()];
    for (long i = 0; i < result.size(); i++) {
      unseen[seriesAt(i)]++;
    }
    long share = share(unseen, limit);
    long[] quotas = Arrays.stream(unseen).map(size -> Math.min(size, share)).toArray();
    long[] wanted = quotas.clone();
    for (long i = 0; i < result.size(); i++) {
      int series = seriesAt(i);
      if (random.nextLong(unseen[series]--) < wanted[series]) {
        wanted[series]--;
        add(i, random.nextDouble() * (double) quotas[series]);
      }
    }
  }

  /**
   * Adds the result rows with the lowest and highest value, and one row for each slot of the axis.
   */
  void addExtremes(Measure measure) {
    Map<Double, Long> slots = new TreeMap<>();
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    long lowest = 0;
    long highest = 0;
    for (long i = 0; i < result.size(); i++) {
      double value = measure.value(result.id(i));
      if (measure.isOnScale(value)) {
        lowest = value < low ? i : lowest;
        highest = value > high ? i : highest;
        low = Math.min(low, value);
        high = Math.max(high, value);
      } else {
        slots.putIfAbsent(value, i);
      }
    }
    slots.values().forEach(position -> add(position, ESSENTIAL));
    if (low <= high) {
      add(lowest, ESSENTIAL);
      add(highest, ESSENTIAL);
    }
  }

  /** Adds up to {@code limit} of the best compromises, the first places of all groups first. */
  void addChosen(RowSet chosen, int limit) {
    PriorityQueue<Mark> kept = new PriorityQueue<>(Comparator.comparing(Mark::priority).reversed());
    for (long i = 0; i < chosen.size(); i++) {
      long row = chosen.id(i);
      double priority = ESSENTIAL - 1.0 / (double) Math.max(1, chosen.rank(i));
      kept.add(new Mark(row, 0, groups.entryOf(row), 0, 0, priority));
      if (kept.size() > limit) {
        kept.remove();
      }
    }
    kept.forEach(mark -> marks.put(mark.row(), mark));
  }

  /** Tells the marks of best compromises their places, however they came to be drawn. */
  void setPlaces(RowSet chosen) {
    for (long i = 0; i < chosen.size(); i++) {
      long place = chosen.rank(i);
      marks.computeIfPresent(chosen.id(i), (row, mark) -> mark.chosen(place));
    }
  }

  /**
   * Adds a row from each short stretch of each front, so that its sparse parts keep their shape.
   */
  void addOutlines(Axis across, Axis up) {
    BitSet covered = new BitSet();
    for (long i = 0; i < result.size(); i++) {
      int series = seriesAt(i);
      if (groups.isOneGroup(series / levels.count()) && levels.isFront(series % levels.count())) {
        long row = result.id(i);
        int along = Axis.LENGTH + across.merit(across.position(row)) - up.merit(up.position(row));
        int stretch = series * FRONT_STRETCHES + along * FRONT_STRETCHES / (2 * Axis.LENGTH + 1);
        if (!covered.get(stretch)) {
          covered.set(stretch);
          add(i, random.nextDouble() * FRONT_STRETCHES);
        }
      }
    }
  }

  /** Adds up to {@code limit} of the rows that took part and lost, and returns how many did. */
  long addOtherRows(long rowCount, LongPredicate tookPart, int limit) {
    long[] unseen = {0};
    forEachOther(rowCount, tookPart, row -> unseen[0]++);
    long total = unseen[0];
    long quota = Math.min(total, limit);
    long[] wanted = {quota};
    forEachOther(
        rowCount,
        tookPart,
        row -> {
          if (random.nextLong(unseen[0]--) < wanted[0]) {
            wanted[0]--;
            marks.put(row, Mark.other(row, random.nextDouble() * (double) quota * RESULT_WEIGHT));
          }
        });
    return total;
  }

  /** Returns the marks in input order. */
  List<Mark> marks() {
    return List.copyOf(marks.values());
  }

  private void forEachOther(long rowCount, LongPredicate tookPart, LongConsumer action) {
    long next = 0;
    for (long row = 0; row < rowCount; row++) {
      if (next < result.size() && result.id(next) == row) {
        next++;
      } else if (tookPart.test(row)) {
        action.accept(row);
      }
    }
  }

  private void add(long position, double priority) {
    long row = result.id(position);
    long rank = result.rank(position);
    Mark mark = new Mark(row, rank, groups.entryOf(row), levels.entryOf(rank), 0, priority);
    marks.merge(row, mark, (old, added) -> old.priority() < priority ? old : added);
  }

  private int seriesAt(long position) {
    return groups.entryOf(result.id(position)) * levels.count()
        + levels.entryOf(result.rank(position));
  }

  /** Returns the most rows that any one series may have, if the smaller ones are whole. */
  private static long share(long[] sizes, int limit) {
    long[] ascending = Arrays.stream(sizes).sorted().toArray();
    long left = limit;
    for (int i = 0; i < ascending.length; i++) {
      long share = left / (ascending.length - i);
      if (ascending[i] > share) {
        return Math.max(1, share);
      }
      left -= ascending[i];
    }
    return limit;
  }
}
