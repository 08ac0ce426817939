package io.skyline.internal.search;

import io.skyline.internal.runtime.SearchKind;
import io.skyline.internal.scan.Candidates;
import io.skyline.internal.scan.PositionOutput;

/** One way to find the candidates that have fewer than a limit of dominators. Reusable. */
interface Search {
  SearchKind kind();

  /**
   * Hands over the position of each such candidate. The input must not be empty.
   *
   * @param limit 1 for a skyline. The {@link Planner} gives more only to a search that can count
   * @return false if it gave up, and another search must find the rest
   */
  boolean run(Candidates candidates, long limit, PositionOutput output);
}
