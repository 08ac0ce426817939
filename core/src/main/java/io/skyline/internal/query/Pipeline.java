package io.skyline.internal.query;

import io.skyline.Algorithm;
import io.skyline.internal.bitmap.BitmapKernel;
import io.skyline.internal.key.Context;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.key.Scope;
import io.skyline.internal.runtime.Buffer;
import io.skyline.internal.runtime.Phase;
import io.skyline.internal.runtime.RowOutput;
import io.skyline.internal.runtime.SearchKind;
import io.skyline.internal.scan.Candidates;
import io.skyline.internal.scan.Duplicates;
import io.skyline.internal.scan.Loader;
import io.skyline.internal.scan.PositionOutput;
import io.skyline.internal.scan.Prefilter;
import io.skyline.internal.search.BatchSkyline;
import io.skyline.internal.search.Planner;
import org.jspecify.annotations.Nullable;

/**
 * One scope's path to its skyline or skyband: prefilter, load, collapse duplicates, search. Stages
 * that a small job does not need are made on first use.
 */
final class Pipeline {
  private final Context context;
  private final Loader loader;
  private final Candidates candidates;
  private final Duplicates duplicates;
  private final Planner planner;
  private final BatchSkyline batchSkyline;
  private final Buffer ranksPlusOne;
  private final PositionOutput toRows = this::select;
  private @Nullable Prefilter prefilter;
  private @Nullable BoxChoice boxChoice;
  private @Nullable RowOutput progressiveOutput;
  private boolean progressive;

  Pipeline(Context context, Algorithm algorithm, BitmapKernel kernel) {
    this.context = context;
    loader = new Loader(context);
    candidates = new Candidates(context.workspace());
    duplicates = new Duplicates(context);
    planner = new Planner(context, algorithm, kernel, duplicates);
    batchSkyline = new BatchSkyline(context.tuning());
    ranksPlusOne = context.workspace().newBuffer();
  }

  /** If not progressive, rows wait for the end of their search and come in order, with no sort. */
  void setProgressive(boolean progressive) {
    this.progressive = progressive;
  }

  Planner planner() {
    return planner;
  }

  Loader loader() {
    return loader;
  }

  Duplicates duplicates() {
    return duplicates;
  }

  /** Hands over the id of each row of the scope that has fewer than {@code limit} dominators. */
  void run(Scope scope, long limit, boolean distinct, RowOutput output) {
    if (limit == 1 && planner.searchesInBatch(scope.size())) {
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
  Candidates loadAll(Scope scope) {
    loader.load(scope, null, candidates);
    return candidates;
  }

  private void runInBatch(Scope scope, boolean distinct, RowOutput output) {
    if (scope.size() == 0) {
      return;
    }
    KeyBatch batch = context.batches().get(0);
    scope.select(batch, context.binding().dims(), 0, (int) scope.size());
    context.binding().readAndAdmit(batch);
    context.meter().ran(SearchKind.BATCH);
    int found = batchSkyline.search(batch, 0, batch.picked(), distinct);
    context.meter().candidates += batch.picked();
    context.meter().dominanceTests += batchSkyline.takeTests();
    for (int i = 0; i < found; i++) {
      output.accept(batch.rowId(batch.picks()[batchSkyline.found(i)]), 0);
    }
  }

  private @Nullable Prefilter prefilterFor(Scope scope, long limit) {
    if (!planner.prefilters(scope.size(), limit)) {
      return null;
    }
    if (prefilter == null) {
      prefilter = new Prefilter(context);
    }
    return prefilter.prepare(scope, limit) ? prefilter : null;
  }

  private void runOnRows(long limit, boolean distinct, RowOutput output) {
    progressiveOutput = progressive ? output : null;
    duplicates.clear();
    if (distinct || planner.collapses(candidates, limit)) {
      duplicates.collapse(candidates, !distinct);
    }
    ranksPlusOne.reserveZeroed(candidates.size());
    planner.search(candidates, limit, toRows);
    handOverInOrder(output);
  }

  /** Merges the selected candidates that are still waiting with their copies, by row id. */
  private void handOverInOrder(RowOutput output) {
    context.meter().enter(Phase.OUTPUT);
    long position = progressive ? candidates.size() : 0;
    for (long copy = 0; copy < duplicates.copyCount(); copy++) {
      long rowId = duplicates.rowIdOfCopy(copy);
      for (; position < candidates.size() && candidates.rowId(position) < rowId; position++) {
        handOverIfSelected(position, candidates.rowId(position), output);
      }
      handOverIfSelected(duplicates.positionOfCopy(copy), rowId, output);
    }
    for (; position < candidates.size(); position++) {
      handOverIfSelected(position, candidates.rowId(position), output);
    }
  }

  private void select(long position, long rank) {
    ranksPlusOne.memory().set(position, rank + 1);
    if (progressiveOutput != null) {
      progressiveOutput.accept(candidates.rowId(position), rank);
    }
  }

  private void handOverIfSelected(long position, long rowId, RowOutput output) {
    long rank = ranksPlusOne.memory().get(position) - 1;
    if (rank >= 0) {
      output.accept(rowId, rank);
    }
  }

  private void runOnBoxes(RowOutput output) {
    if (boxChoice == null) {
      boxChoice = new BoxChoice(context);
    }
    duplicates.collapse(candidates, true);
    planner.search(candidates, 1, boxChoice.choose(candidates, duplicates, output));
  }
}
