package io.skyline.internal.search;

import io.skyline.internal.key.Context;
import io.skyline.internal.runtime.Phase;
import io.skyline.internal.runtime.SearchKind;
import io.skyline.internal.scan.Candidates;
import io.skyline.internal.scan.PositionOutput;
import io.skyline.internal.sort.Pairs;

/**
 * Theorem 1 on a single index, for up to three dimensions. Every row before a candidate is no worse
 * in the first, so its window shrinks to the lowest key so far in a second, or to a {@link
 * Staircase} in two others.
 */
final class Sweep implements Search {
  private static final int CHUNK_ROWS = 1024;

  private final Context context;
  private final SweepOrder order;
  private final Staircase staircase;

  private long lowest;
  private boolean keptPrevious;

  Sweep(Context context, SweepOrder order) {
    this.context = context;
    this.order = order;
    staircase = new Staircase(context.workspace());
  }

  @Override
  public SearchKind kind() {
    return SearchKind.SWEEP;
  }

  @Override
  public boolean run(Candidates candidates, long limit, PositionOutput output) {
    if (candidates.varyingDims() == 0) {
      for (long position = 0; position < candidates.size(); position++) {
        output.accept(position, 0);
      }
      return true;
    }
    context.meter().enter(Phase.INDEX);
    order.build(candidates);
    if (order.hasThird()) {
      order.rankSecond();
      staircase.reset(order.size());
    }
    context.meter().enter(Phase.SEARCH);
    for (long from = 0; from < order.size(); from += CHUNK_ROWS) {
      context.workers().checkCancelled();
      long to = Math.min(from + CHUNK_ROWS, order.size());
      if (order.hasThird()) {
        sweepStaircase(from, to, output);
      } else {
        sweepLowest(from, to, output);
      }
      context.meter().report(0, to, order.size());
    }
    return true;
  }

  private void sweepLowest(long from, long to, PositionOutput output) {
    Pairs last = order.last();
    for (long offset = from; offset < to; offset++) {
      long key = last.key(offset);
      keptPrevious =
          key < lowest
              || offset == 0
              || (key == lowest && keptPrevious && order.equalsPrevious(offset));
      if (keptPrevious) {
        lowest = key;
        output.accept(last.item(offset), 0);
      }
    }
  }

  private void sweepStaircase(long from, long to, PositionOutput output) {
    Pairs steps = order.second();
    Pairs last = order.last();
    for (long offset = from; offset < to; offset++) {
      keptPrevious =
          staircase.offer(steps.item(offset), last.key(offset))
              || (keptPrevious && order.equalsPrevious(offset));
      if (keptPrevious) {
        output.accept(last.item(offset), 0);
      }
    }
  }
}
