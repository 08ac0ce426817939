package io.skyline.internal.search;

import io.skyline.Memory;
import io.skyline.internal.key.Context;
import io.skyline.internal.runtime.Buffer;
import io.skyline.internal.runtime.Phase;
import io.skyline.internal.runtime.Scratch;
import io.skyline.internal.runtime.SearchKind;
import io.skyline.internal.runtime.Task;
import io.skyline.internal.scan.Candidates;
import io.skyline.internal.scan.PositionOutput;
import io.skyline.internal.sdi.DimensionalIndex;
import io.skyline.internal.sort.Pairs;

/**
 * Theorem 1 on a single index, for up to three dimensions. Every row before a candidate is no worse
 * in the first, so its window shrinks to a {@link Staircase} in the other two.
 */
final class Sweep implements Search {
  private static final int MOST_DIMS = 3;

  private static final int GRAIN = 1 << 14;
  private static final int CHUNK_ROWS = 256;

  private final Context context;
  private final DimensionalIndex index;
  private final Buffer steps;
  private final Staircase staircase;
  private final Task rankSteps = this::rankSteps;
  private final Task gather = this::gather;

  /** In the order of the sweep: each row's step, keyed by its height. */
  private final Pairs points;

  private Candidates candidates;
  private boolean hasSteps;
  private int lastDim;
  private long[] previous = new long[0];

  Sweep(Context context) {
    this.context = context;
    index = new DimensionalIndex(context);
    points = context.newPairs();
    candidates = new Candidates(context.workspace());
    steps = context.workspace().newBuffer();
    staircase = new Staircase(context.workspace());
  }

  @Override
  public SearchKind kind() {
    return SearchKind.SWEEP;
  }

  @Override
  public boolean run(Candidates candidates, long limit, PositionOutput output) {
    int dims = candidates.varyingDims();
    if (dims == 0) {
      for (long position = 0; position < candidates.size(); position++) {
        output.accept(position, 0);
      }
      return true;
    }
    context.meter().enter(Phase.INDEX);
    this.candidates = candidates;
    hasSteps = dims == MOST_DIMS;
    lastDim = candidates.varyingDim(dims - 1);
    if (hasSteps) {
      index.build(candidates, candidates.varyingDim(1));
      steps.reserve(candidates.size());
      context.workers().run(candidates.size(), context.tuning().taskRows(GRAIN), rankSteps);
    }
    int first = candidates.varyingDim(0);
    index.build(candidates, first);
    index.breakTies(first + 1);
    points.reset(index.size());
    context.workers().run(index.size(), context.tuning().taskRows(GRAIN), gather);
    context.meter().enter(Phase.SEARCH);
    staircase.reset(hasSteps ? candidates.size() : 1);
    sweep(output);
    return true;
  }

  /**
   * A row's step is its offset in the second index. Equal keys take the offset of their block,
   * which a search finds only for the first entry of each range.
   */
  private void rankSteps(int unusedWorker, long from, long to) {
    Memory byPosition = steps.memory();
    long block = index.firstAtLeast(index.key(from), 0, from);
    for (long offset = from; offset < to; offset++) {
      block = index.key(offset) == index.key(block) ? block : offset;
      byPosition.set(index.position(offset), block);
    }
  }

  /** Threads can share these scattered reads, which leaves the sweep a sequential one. */
  private void gather(int unusedWorker, long from, long to) {
    for (long offset = from; offset < to; offset++) {
      long position = index.position(offset);
      long step = hasSteps ? steps.memory().get(position) : 0;
      points.set(offset, step, candidates.key(position, lastDim));
    }
  }

  private void sweep(PositionOutput output) {
    previous = Scratch.atLeast(previous, candidates.stride());
    boolean kept = false;
    for (long first = 0; first < index.size(); first += CHUNK_ROWS) {
      context.workers().checkCancelled();
      long end = Math.min(first + CHUNK_ROWS, index.size());
      kept = sweep(first, end, kept, output);
      context.meter().report(0, end, index.size());
    }
  }

  /** Returns whether the last row was kept. */
  private boolean sweep(long from, long to, boolean keptBefore, PositionOutput output) {
    boolean kept = keptBefore;
    for (long offset = from; offset < to; offset++) {
      kept =
          staircase.offer(points.item(offset), points.key(offset))
              || (kept && equalsPrevious(offset));
      if (kept) {
        output.accept(index.position(offset), 0);
      }
    }
    return kept;
  }

  private boolean equalsPrevious(long offset) {
    if (index.key(offset) != index.key(offset - 1)) {
      return false;
    }
    candidates.read(index.position(offset - 1), previous, 1);
    return candidates.hasKeys(index.position(offset), previous, 0);
  }
}
