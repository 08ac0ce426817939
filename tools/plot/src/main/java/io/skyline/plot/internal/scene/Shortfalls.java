package io.skyline.plot.internal.scene;

import io.skyline.RowSet;
import io.skyline.internal.key.Dimension;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;

/**
 * The {@code z} of {@link io.skyline.Score} for the skyline rows that are drawn, from which a page
 * works out their scores under any weights. The ranges are those of the whole skyline, drawn or
 * not.
 */
public final class Shortfalls {
  /** By criterion, the keys of the best and the worst finite value in one group's skyline. */
  private static final class Ranges {
    final int number;
    final long[] best;
    final long[] worst;

    Ranges(int number, int criteria) {
      this.number = number;
      best = new long[criteria];
      worst = new long[criteria];
      Arrays.fill(best, Long.MAX_VALUE);
      Arrays.fill(worst, Long.MIN_VALUE);
    }
  }

  private final List<Dimension> criteria;
  private final LongFunction<?> groupOf;
  private final Map<Object, Ranges> groups = new HashMap<>();

  /** Keeps ranges only for the groups of these marks, which bounds the heap. */
  Shortfalls(List<Dimension> criteria, LongFunction<?> groupOf, List<Mark> marks) {
    this.criteria = criteria;
    this.groupOf = groupOf;
    for (Mark mark : marks) {
      if (mark.isInSkyline()) {
        int next = groups.size();
        groups.computeIfAbsent(groupOf.apply(mark.row()), key -> new Ranges(next, criteria.size()));
      }
    }
  }

  /** Widens the ranges to the rows whose rank says that they are in the skyline. */
  void measure(RowSet rows, LongPredicate isSkylineRank) {
    for (long i = 0; i < rows.size(); i++) {
      long row = rows.id(i);
      Ranges ranges = isSkylineRank.test(rows.rank(i)) ? groups.get(groupOf.apply(row)) : null;
      for (int dim = 0; ranges != null && dim < criteria.size(); dim++) {
        long key = criteria.get(dim).exactKey(row);
        if (criteria.get(dim).isFinite(key, row)) {
          ranges.best[dim] = Math.min(ranges.best[dim], key);
          ranges.worst[dim] = Math.max(ranges.worst[dim], key);
        }
      }
    }
  }

  /** Returns a number that a skyline mark shares with those of its group, and with no others. */
  public int groupNumber(Mark mark) {
    return rangesOf(mark).number;
  }

  /** Returns the shortfall of a skyline mark on each criterion. */
  public List<Double> of(Mark mark) {
    Ranges ranges = rangesOf(mark);
    return IntStream.range(0, criteria.size())
        .mapToObj(dim -> shortfall(mark.row(), dim, ranges))
        .toList();
  }

  private double shortfall(long row, int dim, Ranges ranges) {
    Dimension criterion = criteria.get(dim);
    long key = criterion.exactKey(row);
    if (!criterion.isFinite(key, row)) {
      // Of the keys that are not finite, only that of the better infinity is negative.
      return key < 0 ? 0 : 1;
    }
    long best = ranges.best[dim];
    return key == best ? 0 : criterion.share(best, key, best, ranges.worst[dim]);
  }

  private Ranges rangesOf(Mark mark) {
    return Objects.requireNonNull(groups.get(groupOf.apply(mark.row())));
  }
}
