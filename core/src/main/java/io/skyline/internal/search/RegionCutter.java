package io.skyline.internal.search;

import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.runtime.Tuning;
import java.util.Arrays;

/**
 * One thread's arrays for cutting a region into leaves. Where many rows are dominated within their
 * own cell, it drops those and cuts the rest again, so that the leaves are full of likely rows.
 */
final class RegionCutter {
  private final Tuning tuning;
  private final LeafTile tile;
  private final KeyBatch rows = new KeyBatch();
  private final CutTree cuts = new CutTree();
  private final RegionSieve sieve = new RegionSieve();

  RegionCutter(Tuning tuning, LeafTile tile) {
    this.tuning = tuning;
    this.tile = tile;
  }

  /**
   * Returns the batch to fill with a region. {@link #cut} leaves its picks in the order of the
   * leaves.
   */
  KeyBatch rows() {
    return rows;
  }

  /** Drops what the region's strongest rows rule out, and returns whether that was worth it. */
  boolean sift(long limit) {
    if (rows.size() <= tuning.mostLeafRows || limit > RegionSieve.STRONGEST) {
      return false;
    }
    sieve.sift(rows, limit);
    return rows.size() - rows.picked() >= tuning.leastRegionSieveYield * rows.size();
  }

  void cut(int firstDim, long limit) {
    do {
      cuts.build(rows, tuning.mostLeafRows, firstDim);
    } while (cuts.cells() > 1 && thin(limit));
  }

  /**
   * Returns where the leaf that starts at a pick ends. A cell that could not be cut makes several.
   */
  int leafEnd(int start) {
    int cell = 0;
    while (cuts.cellEnd(cell) <= start) {
      cell++;
    }
    return Math.min(cuts.cellEnd(cell), start + tuning.mostLeafRows);
  }

  /** Drops rows leaf by leaf. It returns false, having done nothing, if the first loses too few. */
  private boolean thin(long limit) {
    int[] picks = rows.picks();
    int kept = 0;
    for (int start = 0, end; start < rows.picked(); start = end) {
      end = leafEnd(start);
      long[] dominators = countWithin(start, end - start, limit);
      if (start == 0 && !losesEnough(dominators, end, limit)) {
        return false;
      }
      for (int k = start; k < end; k++) {
        picks[kept] = picks[k];
        kept += (int) ((dominators[k - start] - limit) >>> 63);
      }
    }
    rows.keepPicks(kept);
    return true;
  }

  private boolean losesEnough(long[] dominators, int size, long limit) {
    int kept = 0;
    for (int slot = 0; slot < size; slot++) {
      kept += (int) ((dominators[slot] - limit) >>> 63);
    }
    return size - kept > tuning.leastThinningYield * size;
  }

  private long[] countWithin(int start, int size, long limit) {
    KeyBatch leaf = tile.prepare(rows.dims(), size, limit);
    for (int dim = 0; dim < rows.dims(); dim++) {
      Leaves.copyPicked(rows.keys(dim), rows.picks(), start, size, leaf.keys(dim));
    }
    Leaves.copyPicked(rows.ids(), rows.picks(), start, size, leaf.ids());
    Arrays.fill(tile.counts(), 0, size, limit);
    tile.countAmongRivals(size);
    return tile.counts();
  }
}
