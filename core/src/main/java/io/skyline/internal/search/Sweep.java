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
  private final long[] chunk = new long[CHUNK_ROWS * Pairs.ENTRY_WORDS];
  private final long[] kept = new long[CHUNK_ROWS];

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
      int count = (int) (to - from);
      order.last().read(from, chunk, count);
      output.acceptAll(
          kept, order.hasThird() ? sweepStaircase(from, count) : sweepLowest(from, count));
      context.meter().report(0, to, order.size());
    }
    return true;
  }

  /** Lists the undominated rows of the chunk, and returns their number. */
  private int sweepLowest(long from, int count) {
    long low = lowest;
    boolean isKept = keptPrevious;
    int found = 0;
    for (int i = 0; i < count; i++) {
      long key = chunk[i * Pairs.ENTRY_WORDS + Pairs.KEY];
      long item = chunk[i * Pairs.ENTRY_WORDS + Pairs.ITEM];
      isKept = SweepOrder.isCopy(item) ? isKept : key < low || from + i == 0;
      if (isKept) {
        low = key;
        kept[found++] = SweepOrder.position(item);
      }
    }
    lowest = low;
    keptPrevious = isKept;
    return found;
  }

  private int sweepStaircase(long from, int count) {
    Pairs steps = order.second();
    int found = 0;
    for (int i = 0; i < count; i++) {
      long item = chunk[i * Pairs.ENTRY_WORDS + Pairs.ITEM];
      if (!SweepOrder.isCopy(item)) {
        keptPrevious =
            staircase.offer(steps.item(from + i), chunk[i * Pairs.ENTRY_WORDS + Pairs.KEY]);
      }
      if (keptPrevious) {
        kept[found++] = SweepOrder.position(item);
      }
    }
    return found;
  }
}
