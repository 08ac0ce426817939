package io.skyline.internal.search;

import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.runtime.Scratch;
import io.skyline.internal.sort.Words;
import java.util.Arrays;

/**
 * Cuts the rows of a batch into cells, near the median of one dimension after another. A key below
 * a cut goes left and any other right, so no row dominates one in an earlier cell.
 */
final class CutTree {
  private static final int PIVOTS = 15;

  /** Bounds the recursion where each cut splits off only a few rows. */
  private static final int MOST_DEPTH = 48;

  private final long[] pivots = new long[PIVOTS];
  private KeyBatch batch = new KeyBatch();

  // By node. The right child follows the left one. A cell is its own right child, and its cut
  // sends every key right, so a row that has reached its cell stays there.
  private int[] cutDims = new int[0];
  private long[] cutKeys = new long[0];
  private int[] leftChildren = new int[0];
  private int[] cellsByNode = new int[0];

  private int[] cellEnds = new int[0];
  private int nodes;
  private int cells;
  private int depth;
  private int mostCellRows;

  /**
   * Reorders the picks of a batch, cell after cell. A cell has more than {@code mostCellRows} only
   * if it could not be cut, as when its rows are equal.
   */
  void build(KeyBatch batch, int mostCellRows, int firstDim) {
    this.batch = batch;
    this.mostCellRows = mostCellRows;
    int mostNodes = 2 * batch.picked();
    cutDims = Scratch.atLeast(cutDims, mostNodes);
    cutKeys = Scratch.atLeast(cutKeys, mostNodes);
    leftChildren = Scratch.atLeast(leftChildren, mostNodes);
    cellsByNode = Scratch.atLeast(cellsByNode, mostNodes);
    cellEnds = Scratch.atLeast(cellEnds, batch.picked());
    nodes = 1;
    cells = 0;
    depth = 0;
    cut(0, 0, batch.picked(), firstDim, 0);
  }

  int cells() {
    return cells;
  }

  /** Returns where a cell's picks end. */
  int cellEnd(int cell) {
    return cellEnds[cell];
  }

  /** Returns the dimension that a further cut of a cell would begin with. */
  int nextDim(int cell) {
    int node = 0;
    while (cellsByNode[node] != cell) {
      node++;
    }
    return cutDims[node];
  }

  /**
   * Writes the cell of each of {@code count} rows. Any thread may call it.
   *
   * @param rows their keys, one row after another
   */
  void route(long[] rows, int stride, int count, int[] found) {
    Arrays.fill(found, 0, count, 0);
    for (int level = 0; level < depth; level++) {
      descend(rows, stride, count, found);
    }
    for (int i = 0; i < count; i++) {
      found[i] = cellsByNode[found[i]];
    }
  }

  /** All rows take one step together, so that no row waits for its own last comparison. */
  private void descend(long[] rows, int stride, int count, int[] nodeByRow) {
    int[] dims = cutDims;
    long[] keys = cutKeys;
    int[] children = leftChildren;
    for (int i = 0; i < count; i++) {
      int node = nodeByRow[i];
      long key = rows[i * stride + dims[node]];
      nodeByRow[i] = children[node] + (int) (~Words.signOfLess(key, keys[node]) >>> 63);
    }
  }

  private void cut(int node, int from, int to, int firstDim, int level) {
    if (to - from <= mostCellRows || level == MOST_DEPTH || !chooseCut(node, from, to, firstDim)) {
      cutDims[node] = firstDim;
      cutKeys[node] = Long.MIN_VALUE;
      leftChildren[node] = node - 1;
      cellsByNode[node] = cells;
      cellEnds[cells++] = to;
      depth = Math.max(depth, level);
      return;
    }
    int middle = moveBelow(batch.keys(cutDims[node]), cutKeys[node], batch.picks(), from, to);
    int left = nodes;
    nodes += 2;
    leftChildren[node] = left;
    cellsByNode[node] = -1;
    int nextDim = (cutDims[node] + 1) % batch.dims();
    cut(left, from, middle, nextDim, level + 1);
    cut(left + 1, middle, to, nextDim, level + 1);
  }

  /** Takes the first dimension that cuts the pivots evenly enough, or else the best. */
  private boolean chooseCut(int node, int from, int to, int firstDim) {
    int bestSide = 0;
    for (int tried = 0; tried < batch.dims() && bestSide < PIVOTS / 4; tried++) {
      int dim = (firstDim + tried) % batch.dims();
      sortPivots(batch.keys(dim), from, to);
      for (int at = 1; at < PIVOTS; at++) {
        int smallerSide = Math.min(at, PIVOTS - at);
        if (pivots[at - 1] < pivots[at] && smallerSide > bestSide) {
          bestSide = smallerSide;
          cutDims[node] = dim;
          cutKeys[node] = pivots[at];
        }
      }
    }
    return bestSide > 0 || cutAtAnyDifference(node, from, to);
  }

  private void sortPivots(long[] keys, int from, int to) {
    for (int i = 0; i < PIVOTS; i++) {
      long key = keys[batch.picks()[from + (2 * i + 1) * (to - from) / (2 * PIVOTS)]];
      int at = i;
      for (; at > 0 && pivots[at - 1] > key; at--) {
        pivots[at] = pivots[at - 1];
      }
      pivots[at] = key;
    }
  }

  private boolean cutAtAnyDifference(int node, int from, int to) {
    int[] picks = batch.picks();
    for (int dim = 0; dim < batch.dims(); dim++) {
      long[] keys = batch.keys(dim);
      for (int k = from + 1; k < to; k++) {
        if (keys[picks[k]] != keys[picks[from]]) {
          cutDims[node] = dim;
          cutKeys[node] = Math.max(keys[picks[k]], keys[picks[from]]);
          return true;
        }
      }
    }
    return false;
  }

  /** Moves the picks below a cut to the front, with no branch to mispredict; returns their end. */
  private static int moveBelow(long[] keys, long cut, int[] picks, int from, int to) {
    int end = from;
    for (int k = from; k < to; k++) {
      int place = picks[k];
      picks[k] = picks[end];
      picks[end] = place;
      end += (int) (Words.signOfLess(keys[place], cut) >>> 63);
    }
    return end;
  }
}
