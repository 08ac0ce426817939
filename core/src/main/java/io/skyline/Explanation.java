package io.skyline;

import java.util.List;
import java.util.Optional;

/** Why a row is in or out of the skyline. Immutable and thread-safe. */
public interface Explanation {
  /** Where a row stands. Thread-safe. */
  enum Verdict {
    /** No row of its group dominates it. */
    IN_SKYLINE,
    /** Some row of its group dominates it. */
    DOMINATED,
    /** It fails a filter. */
    FILTERED_OUT,
    /** It has a missing value, and the query skips such rows. */
    SKIPPED,
    /** Nothing dominates it, but the query is distinct and an earlier row equals it. */
    DUPLICATE
  }

  /**
   * How a skyline row scored under {@link Query#best}. The lists follow the query's criteria.
   *
   * @param place from 1, in the skyline of its group
   * @param skylineSize the number of rows in that skyline
   * @param weights scaled to sum to 1
   * @param shortfalls the {@code z} that {@link Score} defines
   */
  record Scoring(
      double score, long place, long skylineSize, List<Double> weights, List<Double> shortfalls) {
    /** Copies the lists. */
    public Scoring {
      weights = List.copyOf(weights);
      shortfalls = List.copyOf(shortfalls);
    }
  }

  /** Returns where the row stands. */
  Verdict verdict();

  /** Returns how many rows dominate it; under a distinct query, equal rows count once. */
  long dominators();

  /**
   * Returns the ids of the closest dominators, nearest first, or of the first equal row for a
   * duplicate. Distance sums, over the criteria, the gap between the two values divided by the
   * largest gap of any dominator; a gap to an infinite or missing value counts as 1.
   */
  List<Long> closest();

  /** Returns the criteria on which the row at this position of {@link #closest} is better. */
  List<Criterion> advantages(int position);

  /** Returns how the row scored, if it is in the skyline and the query has {@link Query#best}. */
  default Optional<Scoring> scoring() {
    return Optional.empty();
  }
}
