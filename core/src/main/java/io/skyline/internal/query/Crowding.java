package io.skyline.internal.query;

import io.skyline.Memory;
import io.skyline.internal.key.Context;
import io.skyline.internal.key.Scope;
import io.skyline.internal.runtime.Phase;
import io.skyline.internal.scan.Candidates;
import io.skyline.internal.sort.Pairs;

/** Orders the rows of a layer by the distance that {@link CrowdingGaps} measures. */
final class Crowding {
  private final Context context;
  private final Pipeline pipeline;
  private final CrowdingGaps gaps;
  private final Pairs ranked;
  private final Scope layer = new Scope();

  Crowding(Context context, Pipeline pipeline) {
    this.context = context;
    this.pipeline = pipeline;
    gaps = new CrowdingGaps(context);
    ranked = context.newPairs();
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
    Memory bits = gaps.measure(points);
    for (long position = 0; position < points.size(); position++) {
      rows.set(from + position, points.rowId(position), -bits.get(position));
    }
  }
}
