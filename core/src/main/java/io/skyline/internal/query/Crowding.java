package io.skyline.internal.query;

import io.skyline.Memory;
import io.skyline.internal.key.Context;
import io.skyline.internal.key.Dimension;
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
  private final Scope layer = new Scope();

  Crowding(Context context, Pipeline pipeline) {
    this.context = context;
    this.pipeline = pipeline;
    index = new DimensionalIndex(context);
    distances = context.workspace().newBuffer();
  }

  /** Sorts one layer's row ids by falling distance, then id. It overwrites their keys. */
  void sortMostIsolatedFirst(Pairs rows, long from, long to) {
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
    context.sorter().sort(rows, from, to);
  }

  private void addGaps(Dimension dimension, Candidates points, Memory bits) {
    long size = index.size();
    long best = index.key(0);
    long worst = index.key(size - 1);
    if (best == worst) {
      return;
    }
    boolean byValue =
        dimension.isFinite(best)
            && dimension.isFinite(worst, points.rowId(index.position(size - 1)));
    double rankGap = byValue ? 0 : 2.0 / (double) (index.countDistinct(size) - 1);
    for (long start = 0, end; start < size; start = end) {
      end = index.blockEnd(start);
      double gap = Double.POSITIVE_INFINITY;
      if (start > 0 && end < size) {
        gap =
            byValue ? dimension.share(index.key(start - 1), index.key(end), best, worst) : rankGap;
      }
      for (long at = start; at < end; at++) {
        context.workers().checkCancelled(at);
        double sum = Double.longBitsToDouble(bits.get(index.position(at))) + gap;
        bits.set(index.position(at), Double.doubleToRawLongBits(sum));
      }
    }
  }
}
