package io.skyline.internal.search;

import io.skyline.Algorithm;
import io.skyline.internal.key.Context;
import io.skyline.internal.runtime.RowOutput;
import io.skyline.internal.runtime.SearchKind;
import io.skyline.internal.scan.Candidates;
import io.skyline.internal.scan.PositionOutput;
import io.skyline.internal.sdi.Baselines;
import io.skyline.internal.sdi.DimensionSwitching;
import io.skyline.internal.sdi.RangeSearch;

/** One of the paper's five algorithms. None of them counts dominators. */
final class PaperSearch implements Search {
  private final Algorithm algorithm;
  private final DimensionSwitching switching;
  private final RangeSearch rangeSearch;
  private final Baselines baselines;

  PaperSearch(Context context, Algorithm algorithm) {
    this.algorithm = algorithm;
    switching =
        algorithm == Algorithm.SDI_BFS
            ? DimensionSwitching.BREADTH_FIRST
            : DimensionSwitching.DEPTH_FIRST;
    rangeSearch = new RangeSearch(context);
    baselines = new Baselines(context);
  }

  @Override
  public SearchKind kind() {
    return SearchKind.valueOf(algorithm.name());
  }

  @Override
  public boolean run(Candidates candidates, long limit, PositionOutput output) {
    switch (algorithm) {
      case SDI_BFS, SDI_DFS -> rangeSearch.search(candidates, switching, output);
      case BNL -> baselines.blockNestedLoops(candidates, output);
      case SFS -> baselines.sortFirst(candidates, output);
      case SALSA -> baselines.sortAndLimit(candidates, output);
      case AUTO -> throw new IllegalStateException("The paper has no algorithm " + algorithm + ".");
    }
    return true;
  }

  /** Runs SDI-RS on the table's stored indexes, or returns false if it declines. */
  boolean runOnStoredIndexes(RowOutput output) {
    return rangeSearch.searchStored(switching, output);
  }
}
