package io.skyline.internal.query;

import io.skyline.Algorithm;
import io.skyline.internal.bitmap.KernelChoice;
import io.skyline.internal.key.Context;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.key.Scope;
import io.skyline.internal.runtime.Bits;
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
  private final Bits selected;

  /** By position: the dominators of a selected candidate. A skyline needs none. */
  private final Buffer ranks;

  private final long[] chunkRows = new long[RowOutput.CHUNK_ROWS];
  private final long[] chunkRanks = new long[RowOutput.CHUNK_ROWS];
  private final PositionOutput toRows = new Selector();
  private @Nullable Prefilter prefilter;
  private @Nullable BoxChoice boxChoice;
  private @Nullable RowOutput progressiveOutput;
  private boolean progressive;
  private boolean counts;

  Pipeline(Context context, Algorithm algorithm, KernelChoice kernels) {
    this.context = context;
    loader = new Loader(context);
    candidates = new Candidates(context.workspace());
    duplicates = new Duplicates(context);
    planner = new Planner(context, algorithm, kernels, duplicates);
    batchSkyline = new BatchSkyline(context);
    selected = new Bits(context.workspace());
    ranks = context.workspace().newBuffer();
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
    int found = batchSkyline.over(batch, batch.picked()).search(0, batch.picked(), distinct);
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
    selected.reset(candidates.size());
    counts = limit > 1;
    ranks.reserve(counts ? candidates.size() : 0);
    planner.search(candidates, limit, toRows);
    handOverInOrder(output);
  }

  /** Merges the selected candidates that are still waiting with their copies, by row id. */
  private void handOverInOrder(RowOutput output) {
    context.meter().enter(Phase.OUTPUT);
    long size = candidates.size();
    long position = progressive ? size : selected.next(0, size);
    for (long copy = 0; copy < duplicates.copyCount(); copy++) {
      if (selected.get(duplicates.positionOfCopy(copy))) {
        long rowId = duplicates.rowIdOfCopy(copy);
        for (;
            position < size && candidates.rowId(position) < rowId;
            position = selected.next(position + 1, size)) {
          output.accept(candidates.rowId(position), rankOf(position));
        }
        output.accept(rowId, rankOf(duplicates.positionOfCopy(copy)));
      }
    }
    handOverFrom(position, output);
  }

  private void handOverFrom(long start, RowOutput output) {
    for (long from = start, to; from < candidates.size(); from = to) {
      to = RowOutput.chunkEnd(from, candidates.size());
      int count = selected.list(from, to, chunkRows);
      for (int i = 0; counts && i < count; i++) {
        chunkRanks[i] = rankOf(chunkRows[i]);
      }
      candidates.toRowIds(chunkRows, count);
      output.acceptAll(chunkRows, counts ? chunkRanks : Results.NO_RANKS, count);
    }
  }

  private long rankOf(long position) {
    return counts ? ranks.memory().get(position) : 0;
  }

  private void runOnBoxes(RowOutput output) {
    if (boxChoice == null) {
      boxChoice = new BoxChoice(context);
    }
    duplicates.collapse(candidates, true);
    planner.search(candidates, 1, boxChoice.choose(candidates, duplicates, output));
  }

  private final class Selector implements PositionOutput {
    @Override
    public void accept(long position, long rank) {
      selected.set(position);
      if (counts) {
        ranks.memory().set(position, rank);
      }
      if (progressiveOutput != null) {
        progressiveOutput.accept(candidates.rowId(position), rank);
      }
    }

    @Override
    public void acceptAll(long[] positions, int count) {
      if (counts || progressive) {
        PositionOutput.super.acceptAll(positions, count);
      } else {
        selected.setAll(positions, count);
      }
    }
  }
}
