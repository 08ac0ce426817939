package io.skyline.internal.search;

import io.skyline.internal.bitmap.Bins;
import io.skyline.internal.bitmap.FloorSample;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.runtime.Scratch;
import java.util.Arrays;

/**
 * One thread's arrays for dropping the rows of a region that its strongest rows dominate. In a
 * cluster that is most rows, although the prefilter's pruners, which must serve all clusters, drop
 * few. A dominator must lie in a better bin of every dimension, so no hit needs confirming.
 */
final class RegionSieve {
  /** At most this many, one for each bit of a word. */
  static final int STRONGEST = Long.SIZE;

  private static final int BINS = 128;
  private static final int SEGMENTS = 1024;

  private final FloorSample floors = new FloorSample();
  private final int[] strongest = new int[STRONGEST];

  /** By bin of one dimension: the strongest rows that lie in a better one. */
  private final long[] betterRows = new long[BINS + 1];

  private final Bins bins = new Bins(BINS);
  private int[][] binsByDim = new int[0][];
  private int[] binSums = new int[0];
  private int[] rowsBySum = new int[0];

  /** By row: which of the strongest rows dominate it. */
  private long[] dominators = new long[0];

  /** Takes a batch whose rows are all picked, and unpicks some with {@code limit} dominators. */
  void sift(KeyBatch rows, long limit) {
    int size = rows.size();
    binAll(rows);
    int count = listStrongest(size, rows.dims() * BINS);
    Arrays.fill(dominators, 0, size, -1);
    for (int dim = 0; dim < rows.dims(); dim++) {
      fillBetterRows(binsByDim[dim], count);
      narrow(binsByDim[dim], size);
    }
    rows.keepPicks(listLeft(size, limit, rows.picks()));
  }

  private void binAll(KeyBatch rows) {
    int size = rows.size();
    binsByDim = Scratch.atLeast(binsByDim, rows.dims(), size);
    binSums = Scratch.atLeast(binSums, size);
    dominators = Scratch.atLeast(dominators, size);
    Arrays.fill(binSums, 0, size, 0);
    for (int dim = 0; dim < rows.dims(); dim++) {
      floors.drawFrom(rows.keys(dim), 0, size, BINS);
      floors.teach(bins, 0, BINS, SEGMENTS);
      bins.binThroughSegments(rows.keys(dim), size, dominators, binsByDim[dim]);
      add(binSums, binsByDim[dim], size);
    }
  }

  /** Lists the rows with the lowest sums of bins, and returns their number. */
  private int listStrongest(int size, int sums) {
    rowsBySum = Scratch.atLeast(rowsBySum, sums);
    Arrays.fill(rowsBySum, 0, sums, 0);
    for (int row = 0; row < size; row++) {
      rowsBySum[binSums[row]]++;
    }
    int bar = 0;
    for (int below = 0; bar < sums && below + rowsBySum[bar] <= STRONGEST; bar++) {
      below += rowsBySum[bar];
    }
    int count = 0;
    for (int row = 0; row < size; row++) {
      if (binSums[row] < bar) {
        strongest[count++] = row;
      }
    }
    return count;
  }

  private void fillBetterRows(int[] binByRow, int count) {
    Arrays.fill(betterRows, 0);
    for (int k = 0; k < count; k++) {
      betterRows[binByRow[strongest[k]] + 1] |= 1L << k;
    }
    for (int bin = 1; bin < BINS; bin++) {
      betterRows[bin] |= betterRows[bin - 1];
    }
  }

  private void narrow(int[] binByRow, int size) {
    for (int row = 0; row < size; row++) {
      dominators[row] &= betterRows[binByRow[row]];
    }
  }

  private int listLeft(int size, long limit, int[] picks) {
    int kept = 0;
    for (int row = 0; row < size; row++) {
      picks[kept] = row;
      kept += (int) ((Long.bitCount(dominators[row]) - limit) >>> 63);
    }
    return kept;
  }

  private static void add(int[] sums, int[] binByRow, int size) {
    for (int row = 0; row < size; row++) {
      sums[row] += binByRow[row];
    }
  }
}
