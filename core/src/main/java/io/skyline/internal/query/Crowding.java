package io.skyline.internal.query;

import io.skyline.Memory;
import io.skyline.internal.key.Context;
import io.skyline.internal.key.Dimension;
import io.skyline.internal.key.Keys;
import io.skyline.internal.key.Scope;
import io.skyline.internal.runtime.Buffer;
import io.skyline.internal.runtime.Phase;
import io.skyline.internal.scan.Candidates;
import io.skyline.internal.sdi.DimensionalIndex;
import io.skyline.internal.sort.Pairs;

/**
 * Crowding distance: over the criteria, the gap between the nearest different values on either side
 * of a row's, divided by the range. So it does not depend on the order of rows that tie.
 */
final class Crowding {
  private final Context context;
  private final Pipeline pipeline;
  private final DimensionalIndex index;
  private final Buffer distances;
  private final Pairs ranked;
  private final Scope layer = new Scope();

  Crowding(Context context, Pipeline pipeline) {
    this.context = context;
    this.pipeline = pipeline;
    index = new DimensionalIndex(context);
    ranked = context.newPairs();
    distances = context.workspace().newBuffer();
  }

  /** Sorts one layer's row ids by falling distance, then id. It overwrites their keys. */
  void sortMostIsolatedFirst(Pairs rows, long from, long to) {
    keyByDistance(rows, from, to);
    context.sorter().sort(rows, from, to);
  }

  /** Writes the distance of each row of the table among the rows that have its rank. */
  void measureAll(int[] ranksByRow, double[] distancesByRow) {
    ranked.reset(context.binding().rowCount());
    for (int row = 0; row < ranked.size(); row++) {
      ranked.set(row, row, ranksByRow[row]);
    }
    context.sorter().sort(ranked);
    for (long from = 0, to; from < ranked.size(); from = to) {
      to = ranked.blockEnd(from, ranked.size());
      keyByDistance(ranked, from, to);
      for (long at = from; at < to; at++) {
        distancesByRow[(int) ranked.item(at)] = Double.longBitsToDouble(-ranked.key(at));
      }
    }
  }

  /** Orders one layer's row ids, and keys each by the negated bits of its distance. */
  private void keyByDistance(Pairs rows, long from, long to) {
    for (long at = from; at < to; at++) {
      rows.set(at, rows.item(at), rows.item(at));
    }
    context.sorter().sort(rows, from, to);
    Candidates points = pipeline.loadAll(layer.listed(rows, from, to));
    context.meter().enter(Phase.RANK);
    Memory bits = distances.reserveZeroed(points.size());
    for (int dim = 0; dim < context.binding().query().criteria().size(); dim++) {
      index.build(points, dim);
      addGaps(context.binding().dimension(dim), points, bits);
    }
    for (long position = 0; position < points.size(); position++) {
      rows.set(from + position, points.rowId(position), -bits.get(position));
    }
  }

  private void addGaps(Dimension dimension, Candidates points, Memory bits) {
    long size = index.size();
    long best = index.key(0);
    long worst = index.key(size - 1);
    boolean splitsWorst = worstKeyHasTwoValues(dimension, points);
    if (best == worst && !splitsWorst) {
      return;
    }
    boolean byValue =
        !splitsWorst
            && dimension.isFinite(best, points.rowId(index.position(0)))
            && dimension.isFinite(worst, points.rowId(index.position(size - 1)));
    double rankGap =
        byValue ? 0 : 2.0 / (double) (index.countDistinct(size) - (splitsWorst ? 0 : 1));
    for (long start = 0, end; start < size; start = end) {
      end = index.blockEnd(start);
      double gap = Double.POSITIVE_INFINITY;
      if (start > 0 && end < size) {
        gap =
            byValue ? dimension.share(index.key(start - 1), index.key(end), best, worst) : rankGap;
      }
      boolean mayBeInner = splitsWorst && start > 0 && end == size;
      for (long at = start; at < end; at++) {
        context.workers().checkCancelled(at);
        long position = index.position(at);
        boolean isInner = mayBeInner && dimension.isFinite(worst, points.rowId(position));
        double sum = Double.longBitsToDouble(bits.get(position)) + (isInner ? rankGap : gap);
        bits.set(position, Double.doubleToRawLongBits(sum));
      }
    }
  }

  /** The worst integer has the key of a missing cell, but is a better value. */
  private boolean worstKeyHasTwoValues(Dimension dimension, Candidates points) {
    boolean hasInteger = false;
    boolean hasMissing = false;
    for (long at = index.size() - 1; at >= 0 && index.key(at) == Keys.WORST; at--) {
      context.workers().checkCancelled(at);
      boolean isInteger = dimension.isFinite(Keys.WORST, points.rowId(index.position(at)));
      hasInteger |= isInteger;
      hasMissing |= !isInteger;
    }
    return hasInteger && hasMissing;
  }
}
