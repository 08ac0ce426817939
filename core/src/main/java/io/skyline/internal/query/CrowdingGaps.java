package io.skyline.internal.query;

import io.skyline.Memory;
import io.skyline.internal.key.Context;
import io.skyline.internal.key.Dimension;
import io.skyline.internal.key.Keys;
import io.skyline.internal.runtime.Buffer;
import io.skyline.internal.runtime.PerWorker;
import io.skyline.internal.runtime.Task;
import io.skyline.internal.scan.Candidates;
import io.skyline.internal.sdi.DimensionalIndex;

/**
 * Crowding distance: over the criteria, the gap between the nearest different values on either side
 * of a row's, divided by the range. So it does not depend on the order of rows that tie.
 */
final class CrowdingGaps {
  private static final int TASK_ROWS = 1024;

  private final Context context;
  private final DimensionalIndex index;
  private final Buffer distances;
  private final PerWorker<double[]> gaps;
  private final Task addGaps = this::addGaps;
  private Candidates points;

  // Of the dimension that is indexed.
  private int dim;
  private boolean splitsWorst;
  private boolean byValue;

  /** The gap of every inner row, where values have no finite range and ranks stand for them. */
  private double rankGap;

  CrowdingGaps(Context context) {
    this.context = context;
    index = new DimensionalIndex(context);
    distances = context.workspace().newBuffer();
    gaps = new PerWorker<>(context.workers(), () -> new double[TASK_ROWS]);
    points = new Candidates(context.workspace());
  }

  /** Returns the bits of the distance of each of one layer's rows, by position. */
  Memory measure(Candidates points) {
    this.points = points;
    distances.reserveZeroed(points.size());
    for (dim = 0; dim < context.binding().query().criteria().size(); dim++) {
      index.build(points, dim);
      addDimension();
    }
    return distances.memory();
  }

  private void addDimension() {
    Dimension dimension = context.binding().dimension(dim);
    long size = index.size();
    long best = index.key(0);
    long worst = index.key(size - 1);
    splitsWorst = worstKeyHasTwoValues(dimension);
    if (best == worst && !splitsWorst) {
      return;
    }
    byValue = !splitsWorst && isFiniteAt(dimension, 0) && isFiniteAt(dimension, size - 1);
    rankGap = byValue ? 0 : 2.0 / (double) (index.countDistinct(size) - (splitsWorst ? 0 : 1));
    context.workers().run(size, context.tuning().taskRows(TASK_ROWS), addGaps);
  }

  /** The scattered sums have a short loop of their own, so that their cache misses overlap. */
  private void addGaps(int worker, long from, long to) {
    double[] found = gaps.get(worker);
    findGaps(from, to, found);
    Memory sums = distances.memory();
    for (int i = 0, count = (int) (to - from); i < count; i++) {
      long position = index.position(from + i);
      double sum = Double.longBitsToDouble(sums.get(position)) + found[i];
      sums.set(position, Double.doubleToRawLongBits(sum));
    }
  }

  /** The first and the last block of equal keys may reach beyond the range. */
  private void findGaps(long from, long to, double[] found) {
    Dimension dimension = context.binding().dimension(dim);
    long size = index.size();
    long best = index.key(0);
    long worst = index.key(size - 1);
    long lastBlockEnd = index.firstAbove(index.key(to - 1), to, size);
    long start = index.firstAtLeast(index.key(from), 0, from);
    for (long at = from, end; at < to; start = end) {
      end = index.key(at) == index.key(to - 1) ? lastBlockEnd : index.blockEnd(at);
      double gap = Double.POSITIVE_INFINITY;
      if (start > 0 && end < size) {
        gap =
            byValue ? dimension.share(index.key(start - 1), index.key(end), best, worst) : rankGap;
      }
      boolean mayBeInner = splitsWorst && start > 0 && end == size;
      for (; at < end && at < to; at++) {
        found[(int) (at - from)] = mayBeInner && isFiniteAt(dimension, at) ? rankGap : gap;
      }
    }
  }

  /** The worst integer has the key of a missing cell, but is a better value. */
  private boolean worstKeyHasTwoValues(Dimension dimension) {
    boolean hasInteger = false;
    boolean hasMissing = false;
    for (long at = index.size() - 1; at >= 0 && index.key(at) == Keys.WORST; at--) {
      context.workers().checkCancelled(at);
      boolean isInteger = isFiniteAt(dimension, at);
      hasInteger |= isInteger;
      hasMissing |= !isInteger;
    }
    return hasInteger && hasMissing;
  }

  private boolean isFiniteAt(Dimension dimension, long offset) {
    return dimension.isFinite(index.key(offset), points.rowId(index.position(offset)));
  }
}
