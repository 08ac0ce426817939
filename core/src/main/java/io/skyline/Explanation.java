package io.skyline;

import java.util.List;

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
}
