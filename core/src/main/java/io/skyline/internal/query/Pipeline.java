package io.skyline.internal.query;

import io.skyline.Algorithm;
import io.skyline.internal.key.Context;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.key.Scope;
import io.skyline.internal.runtime.Buffer;
import io.skyline.internal.runtime.Output;
import io.skyline.internal.runtime.Phase;
import io.skyline.internal.scan.Candidates;
import io.skyline.internal.scan.Duplicates;
import io.skyline.internal.scan.Loader;
import io.skyline.internal.scan.Prefilter;
import io.skyline.internal.sdi.Baselines;
import io.skyline.internal.sdi.DimensionSwitching;
import io.skyline.internal.sdi.RangeSearch;
import io.skyline.internal.search.BatchSkyline;
import io.skyline.internal.search.Planner;
import io.skyline.internal.sort.Pairs;
import org.jspecify.annotations.Nullable;

/**
 * Finds the skyline or skyband of one scope. Its stages are made on first use, so that a small job
 * does not load the classes of a large one.
 */
public final class Pipeline {
  private final Context context;
  private final Algorithm algorithm;
  private final Loader loader;
  private final Candidates candidates;
  private final Duplicates duplicates;
  private final BatchSkyline batchSkyline = new BatchSkyline();
  private final Buffer ranksPlusOne;
  private final Output toRows = this::select;
  private @Nullable Prefilter prefilter;
  private @Nullable Planner strategy;
  private @Nullable RangeSearch rangeSearch;
  private @Nullable Baselines baselines;
  private @Nullable BoxChoice boxChoice;
  private Output output = toRows;
  private boolean progressive;

  public Pipeline(Context context, Algorithm algorithm) {
    this.context = context;
    this.algorithm = algorithm;
    loader = new Loader(context);
    candidates = new Candidates(context.workspace());
    duplicates = new Duplicates(context);
    ranksPlusOne = context.workspace().newBuffer();
  }

  /** If not progressive, rows wait for the end of their search and come in order, with no sort. */
  public void setProgressive(boolean progressive) {
    this.progressive = progressive;
  }

  public Loader loader() {
    return loader;
  }

  public Duplicates duplicates() {
    return duplicates;
  }

  /** Returns whether a plain skyline of so few rows is found within one batch. */
  public boolean searchesInBatch(long rows) {
    return algorithm == Algorithm.AUTO
        && Planner.fitsOneTile(rows)
        && context.binding().query().epsilons().isEmpty();
  }

  /** Hands over the id of each row of the scope that has fewer than {@code limit} dominators. */
  public void run(Scope scope, long limit, boolean distinct, Output output) {
    if (limit == 1 && searchesInBatch(scope.size())) {
      runInBatch(scope, distinct, output);
      return;
    }
    loader.load(scope, prefilterFor(scope, limit), candidates);
    context.meter().candidates += candidates.size();
    if (candidates.size() == 0) {
      return;
    }
    if (context.binding().query().epsilons().isEmpty()) {
      runOnRows(limit, distinct, output);
    } else {
      runOnBoxes(output);
    }
  }

  /** Loads every row of a scope that takes part. They hold until the pipeline is next used. */
  public Candidates loadAll(Scope scope) {
    loader.load(scope, null, candidates);
    return candidates;
  }

  /** Runs SDI-RS on stored indexes, and returns false if the algorithm is another or declines. */
  public boolean runOnStoredIndexes(Output output) {
    boolean isRangeSearch = algorithm == Algorithm.SDI_BFS || algorithm == Algorithm.SDI_DFS;
    return isRangeSearch && rangeSearch().searchStored(switching(), output);
  }

  private void runInBatch(Scope scope, boolean distinct, Output output) {
    if (scope.size() == 0) {
      return;
    }
    KeyBatch batch = context.batches().get(0);
    scope.select(batch, context.binding().dims(), 0, (int) scope.size());
    loader.readAndAdmit(batch);
    int found = batchSkyline.search(batch, 0, batch.picked(), distinct);
    context.meter().candidates += batch.picked();
    context.meter().dominanceTests += batchSkyline.takeTests();
    for (int i = 0; i < found; i++) {
      output.accept(batch.id(batch.picks()[batchSkyline.found(i)]), 0);
    }
  }

  private @Nullable Prefilter prefilterFor(Scope scope, long limit) {
    if (!isTuned(limit) || Planner.fitsOneTile(scope.size())) {
      return null;
    }
    if (prefilter == null) {
      prefilter = new Prefilter(context, loader);
    }
    return prefilter.prepare(scope, limit) ? prefilter : null;
  }

  private void runOnRows(long limit, boolean distinct, Output output) {
    this.output = output;
    duplicates.clear();
    if (distinct || (!areAllEqual(limit) && duplicates.areCommon(candidates))) {
      duplicates.collapse(candidates, !distinct);
    }
    ranksPlusOne.reserveZeroed(candidates.size());
    search(limit, toRows);
    context.meter().enter(Phase.OUTPUT);
    Pairs copies = duplicates.copies();
    long position = progressive ? candidates.size() : 0;
    for (long copy = 0; copy < copies.size(); copy++) {
      for (;
          position < candidates.size() && candidates.id(position) < copies.id(copy);
          position++) {
        handOverIfSelected(position, candidates.id(position));
      }
      handOverIfSelected(copies.key(copy), copies.id(copy));
    }
    for (; position < candidates.size(); position++) {
      handOverIfSelected(position, candidates.id(position));
    }
  }

  /** The tuned search takes such rows without comparing them, so they need not be collapsed. */
  private boolean areAllEqual(long limit) {
    return algorithm == Algorithm.AUTO && limit == 1 && candidates.varyingDims() == 0;
  }

  private void select(long position, long rank) {
    ranksPlusOne.memory().set(position, rank + 1);
    if (progressive) {
      output.accept(candidates.id(position), rank);
    }
  }

  private void handOverIfSelected(long position, long row) {
    long rank = ranksPlusOne.memory().get(position) - 1;
    if (rank >= 0) {
      output.accept(row, rank);
    }
  }

  private void runOnBoxes(Output output) {
    if (boxChoice == null) {
      boxChoice = new BoxChoice(context);
    }
    duplicates.collapse(candidates, true);
    search(1, boxChoice.choose(candidates, duplicates.copies(), output));
  }

  private void search(long limit, Output positions) {
    switch (isTuned(limit) ? Algorithm.AUTO : algorithm) {
      case AUTO -> strategy().search(candidates, limit, positions);
      case SDI_BFS, SDI_DFS -> rangeSearch().search(candidates, switching(), positions);
      case BNL -> baselines().blockNestedLoops(candidates, positions);
      case SFS -> baselines().sortFirst(candidates, positions);
      case SALSA -> baselines().sortAndLimit(candidates, positions);
    }
  }

  /** The paper's algorithms do not count dominators, so a skyband always takes the tuned path. */
  private boolean isTuned(long limit) {
    return algorithm == Algorithm.AUTO || limit > 1;
  }

  private DimensionSwitching switching() {
    return algorithm == Algorithm.SDI_BFS
        ? DimensionSwitching.BREADTH_FIRST
        : DimensionSwitching.DEPTH_FIRST;
  }

  private Planner strategy() {
    if (strategy == null) {
      strategy = new Planner(context, duplicates);
    }
    return strategy;
  }

  private RangeSearch rangeSearch() {
    if (rangeSearch == null) {
      rangeSearch = new RangeSearch(context);
    }
    return rangeSearch;
  }

  private Baselines baselines() {
    if (baselines == null) {
      baselines = new Baselines(context);
    }
    return baselines;
  }
}
