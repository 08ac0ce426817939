package io.skyline.internal.search;

import io.skyline.Memory;
import io.skyline.internal.key.Context;
import io.skyline.internal.key.Dominance;
import io.skyline.internal.runtime.Buffer;
import io.skyline.internal.runtime.Scratch;
import io.skyline.internal.scan.Candidates;
import io.skyline.internal.sort.Words;

/**
 * A copy of the candidates, partitioned in space by splitting near the median of one dimension
 * after another. A search skips a node by its best corner. Ties split lexicographically, so no row
 * comes after one that it dominates. A row is known by its <em>slot</em> in this order.
 *
 * <pre>
 *   node word 0   first row          word 2       right child, or 0 in a leaf
 *        word 1   end of its rows    word 3 ..    best corner
 * </pre>
 *
 * <p>The root is node 0, and a left child follows its parent.
 */
public final class PartitionTree {
  public static final int LEAF_ROWS = 16;

  private static final int FROM = 0;
  private static final int TO = 1;
  private static final int RIGHT = 2;
  private static final int CORNER = 3;
  private static final int FEW_PIVOTS = 5;
  private static final int MANY_PIVOTS = 31;
  private static final int MANY_PIVOTS_ROWS = 512;
  private static final int COPY_ROWS = 64;

  private final Context context;
  private final Candidates rows;
  private final Buffer nodeBuffer;
  private final long[] pivots = new long[MANY_PIVOTS];
  private Memory nodes;
  private long nodeCount;
  private int dims;
  private long[] pivot = new long[0];
  private long[] moved = new long[0];
  private long[] chunk = new long[0];

  public PartitionTree(Context context) {
    this.context = context;
    rows = new Candidates(context.workspace());
    nodeBuffer = context.workspace().newBuffer();
    nodes = nodeBuffer.memory();
  }

  public void build(Candidates candidates) {
    dims = candidates.dims();
    pivot = Scratch.atLeast(pivot, candidates.stride());
    moved = Scratch.atLeast(moved, candidates.stride());
    chunk = Scratch.atLeast(chunk, COPY_ROWS * candidates.stride());
    copy(candidates);
    nodeCount = 0;
    nodes = nodeBuffer.reserve((rows.size() / (LEAF_ROWS / 4) + 1) * (CORNER + dims));
    buildNode(0, rows.size(), 0);
  }

  public Candidates rows() {
    return rows;
  }

  /** Returns the position among the candidates of the row in a slot. */
  public long positionOf(long slot) {
    return rows.lastWord(slot);
  }

  public long nodeCount() {
    return nodeCount;
  }

  public long from(long node) {
    return nodes.get(word(node) + FROM);
  }

  public long to(long node) {
    return nodes.get(word(node) + TO);
  }

  /** Returns the right child, or 0 if the node is a leaf. */
  public long right(long node) {
    return nodes.get(word(node) + RIGHT);
  }

  /** Returns false if no row of the node can dominate these keys. */
  public boolean canDominate(long node, long[] keys) {
    return Dominance.covers(nodes, word(node) + CORNER, keys, dims);
  }

  private long word(long node) {
    return node * (CORNER + dims);
  }

  private void copy(Candidates candidates) {
    rows.reset(dims, candidates.size());
    for (long first = 0; first < rows.size(); first += COPY_ROWS) {
      context.workers().checkCancelled(first);
      int count = (int) Math.min(COPY_ROWS, rows.size() - first);
      candidates.read(first, chunk, count);
      for (int i = 0; i < count; i++) {
        chunk[i * rows.stride() + dims] = first + i;
      }
      rows.write(first, chunk, count);
    }
  }

  private long buildNode(long from, long to, int firstChoice) {
    long node = nodeCount++;
    nodes = nodeBuffer.extend(word(nodeCount));
    long right = 0;
    if (to - from <= LEAF_ROWS) {
      finishLeaf(node, from, (int) (to - from));
    } else {
      int dim = choosePivot(from, to, firstChoice);
      long middle = partition(from, to, dim);
      buildNode(from, middle, (dim + 1) % dims);
      right = buildNode(middle, to, (dim + 1) % dims);
      for (int at = CORNER; at < CORNER + dims; at++) {
        long best = Math.min(nodes.get(word(node + 1) + at), nodes.get(word(right) + at));
        nodes.set(word(node) + at, best);
      }
    }
    nodes.set(word(node) + FROM, from);
    nodes.set(word(node) + TO, to);
    nodes.set(word(node) + RIGHT, right);
    return node;
  }

  /** Reads the median of a sample into {@code pivot}, and returns the dimension to split. */
  private int choosePivot(long from, long to, int firstChoice) {
    int count = to - from < MANY_PIVOTS_ROWS ? FEW_PIVOTS : MANY_PIVOTS;
    for (int i = 0; i < count; i++) {
      pivots[i] = from + Words.sampleOffset(i, count, to - from);
    }
    int dim = firstChoice;
    for (int tried = 1; tried < dims && !variesAmongPivots(dim, count); tried++) {
      dim = (dim + 1) % dims;
    }
    for (int i = 1; i < count; i++) {
      long slot = pivots[i];
      rows.read(slot, pivot, 1);
      int at = i;
      for (; at > 0 && !precedesPivot(pivots[at - 1], dim); at--) {
        pivots[at] = pivots[at - 1];
      }
      pivots[at] = slot;
    }
    rows.read(pivots[count / 2], pivot, 1);
    return dim;
  }

  private boolean variesAmongPivots(int dim, int count) {
    for (int i = 1; i < count; i++) {
      if (rows.key(pivots[i], dim) != rows.key(pivots[0], dim)) {
        return true;
      }
    }
    return false;
  }

  /** Both sides hold sampled rows, which keeps the two scans inside the range. */
  private long partition(long from, long to, int dim) {
    long low = from - 1;
    long high = to;
    while (true) {
      do {
        context.workers().checkCancelled(++low);
      } while (precedesPivot(low, dim));
      do {
        high--;
      } while (!precedesPivot(high, dim));
      if (low > high) {
        return low;
      }
      rows.read(low, chunk, 1);
      rows.read(high, moved, 1);
      rows.write(low, moved, 1);
      rows.write(high, chunk, 1);
    }
  }

  /** Compares by one dimension, then by all the keys, then by position. */
  private boolean precedesPivot(long slot, int dim) {
    int by = dim;
    long key = rows.key(slot, by);
    for (int next = 0; key == pivot[by] && next <= dims; next++) {
      by = next;
      key = rows.key(slot, by);
    }
    return key < pivot[by];
  }

  private void finishLeaf(long node, long from, int count) {
    for (int i = 1; i < count; i++) {
      rows.read(from + i, pivot, 1);
      int at = i;
      while (at > 0 && !precedesPivot(from + at - 1, 0)) {
        at--;
      }
      rows.read(from + at, chunk, i - at);
      rows.write(from + at + 1, chunk, i - at);
      rows.write(from + at, pivot, 1);
    }
    for (int dim = 0; dim < dims; dim++) {
      long best = Long.MAX_VALUE;
      for (int i = 0; i < count; i++) {
        best = Math.min(best, rows.key(from + i, dim));
      }
      nodes.set(word(node) + CORNER + dim, best);
    }
  }
}
