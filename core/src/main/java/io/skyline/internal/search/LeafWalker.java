package io.skyline.internal.search;

import io.skyline.Memory;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.runtime.Scratch;
import io.skyline.internal.sort.Words;

/**
 * One thread's arrays for trying a leaf on all rows that its best corner covers. Rows that are
 * already ruled out are left out on both sides.
 */
final class LeafWalker {
  /** Probes are tried when this many have gathered, so that the loops over them are long. */
  private static final int FEWEST_PROBES = 256;

  private final Leaves leaves;
  private final LeafTile tile;
  private final long[] column;

  /** By row of a leaf: negative if it is left out. */
  private final long[] marks;

  private final int[] picks;

  /** By place in the batch: the word that holds the row's dominators. */
  private final long[] words;

  private final long[] added;
  private final long[] addedWords;
  private KeyBatch batch = new KeyBatch();
  private long[] corner = new long[0];
  private long limit;
  private long ownLeaf;
  private int rivals;
  private int filled;

  LeafWalker(Leaves leaves, LeafTile tile, int mostLeafRows) {
    this.leaves = leaves;
    this.tile = tile;
    column = new long[mostLeafRows];
    marks = new long[mostLeafRows];
    picks = new int[mostLeafRows];
    words = new long[2 * mostLeafRows + FEWEST_PROBES];
    added = new long[words.length];
    addedWords = new long[words.length];
  }

  /** Adds a leaf's rows to the count of every row that they dominate. */
  void walk(long leaf, int dims, long limit) {
    this.limit = limit;
    ownLeaf = leaf;
    batch = tile.prepare(dims, words.length, limit);
    filled = 0;
    markRuledOut(leaf);
    takeUnmarked(leaf);
    rivals = filled;
    if (rivals == 0) {
      return;
    }
    gather(leaves.positionsAt(leaf), rivals, batch.ids(), 0);
    corner = Scratch.atLeast(corner, dims);
    for (int dim = 0; dim < dims; dim++) {
      corner[dim] = Words.least(batch.keys(dim), rivals);
    }
    tile.countAmongRivals(rivals);
    record(0);
    visit(1);
    tryProbes();
  }

  private void visit(long node) {
    if (!leaves.mayBeCovered(node, corner)) {
      return;
    }
    long leaf = leaves.leafOf(node);
    if (leaf < 0) {
      visit(2 * node);
      visit(2 * node + 1);
    } else if (leaf != ownLeaf && leaf < leaves.count()) {
      takeCovered(leaf);
    }
  }

  private void takeCovered(long leaf) {
    int size = leaves.size(leaf);
    markRuledOut(leaf);
    for (int dim = 0; dim < batch.dims(); dim++) {
      if (leaves.best(leaf, dim) < corner[dim]) {
        leaves.rows().read(leaves.columnAt(leaf, dim), column, 0, size);
        markBelow(column, corner[dim], size, marks);
      }
    }
    takeUnmarked(leaf);
    if (filled - rivals >= FEWEST_PROBES) {
      tryProbes();
    }
  }

  /** Other threads may be adding dominators. A count that is behind only costs a needless probe. */
  private void markRuledOut(long leaf) {
    int size = leaves.size(leaf);
    leaves.rows().read(leaves.dominatorsAt(leaf), marks, 0, size);
    subtractFrom(limit - 1, marks, size);
  }

  /**
   * Adds to the batch the rows of a leaf whose mark is not negative. Such a mark is the number of
   * dominators that the row can still gain without being ruled out.
   */
  private void takeUnmarked(long leaf) {
    int count = listUnmarked(marks, leaves.size(leaf), picks);
    for (int dim = 0; count > 0 && dim < batch.dims(); dim++) {
      gather(leaves.columnAt(leaf, dim), count, batch.keys(dim), filled);
    }
    long dominatorsAt = leaves.dominatorsAt(leaf);
    long[] wanted = tile.counts();
    for (int k = 0; k < count; k++) {
      words[filled + k] = dominatorsAt + picks[k];
      wanted[filled + k] = marks[picks[k]] + 1;
    }
    filled += count;
  }

  private void gather(long columnAt, int count, long[] target, int at) {
    Memory rows = leaves.rows();
    int[] picked = picks;
    for (int k = 0; k < count; k++) {
      target[at + k] = rows.get(columnAt + picked[k]);
    }
  }

  private void tryProbes() {
    tile.countForProbes(filled - rivals);
    record(rivals);
    filled = rivals;
  }

  private void record(int from) {
    long[] found = tile.counts();
    int count = 0;
    for (int place = from; place < filled; place++) {
      addedWords[count] = words[place];
      added[count] = found[place];
      count += (int) (-found[place] >>> 63);
    }
    if (count > 0) {
      leaves.addDominators(addedWords, added, count);
    }
  }

  private static void subtractFrom(long minuend, long[] values, int count) {
    for (int i = 0; i < count; i++) {
      values[i] = minuend - values[i];
    }
  }

  /** Sets the sign of the mark of each key below a bound. The JIT vectorizes this loop. */
  static void markBelow(long[] keys, long bound, int count, long[] marks) {
    for (int i = 0; i < count; i++) {
      marks[i] |= Words.signOfLess(keys[i], bound) & Long.MIN_VALUE;
    }
  }

  private static int listUnmarked(long[] marks, int size, int[] picks) {
    int count = 0;
    for (int i = 0; i < size; i++) {
      picks[count] = i;
      count += (int) (~marks[i] >>> 63);
    }
    return count;
  }
}
