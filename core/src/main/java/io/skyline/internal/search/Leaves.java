package io.skyline.internal.search;

import io.skyline.Memory;
import io.skyline.internal.key.Context;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.runtime.Buffer;
import io.skyline.internal.runtime.PerWorker;
import io.skyline.internal.runtime.Task;
import io.skyline.internal.sort.Pairs;
import io.skyline.internal.sort.Words;
import java.util.Arrays;

/**
 * The rows of the tree search, in <em>leaves</em> that each fit one tile, and a binary tree of
 * their corners. A leaf is stored column by column:
 *
 * <pre>
 * column 0 .. dims - 1   the keys
 * column dims            each row's position among the candidates
 * column dims + 1        the dominators found so far
 * </pre>
 *
 * <p>Node 1 is the root, node {@code i} has the children {@code 2i} and {@code 2i + 1}, and the
 * last half of the nodes are the leaves, in order. A node has its best corner and then its worst.
 */
final class Leaves {
  private static final int LEAVES_PER_TASK = 16;

  private final Context context;
  private final Buffer rowBuffer;
  private final Buffer cornerBuffer;

  /** For each leaf, its number of rows, keyed by the offset where it was written. */
  private final Pairs leaves;

  private final PerWorker<long[]> columns;
  private final Task measure = this::measure;
  private Memory rows;
  private Memory corners;
  private int dims;
  private long firstLeafNode;

  Leaves(Context context) {
    this.context = context;
    rowBuffer = context.workspace().newBuffer();
    cornerBuffer = context.workspace().newBuffer();
    leaves = context.newPairs();
    columns = new PerWorker<>(context.workers(), () -> new long[context.tuning().mostLeafRows]);
    rows = rowBuffer.memory();
    corners = cornerBuffer.memory();
  }

  /** Makes room for this many rows. */
  void reset(int dims, long size) {
    this.dims = dims;
    rows = rowBuffer.reserve(size * stride());
    leaves.reset(0);
  }

  /** Writes some picks of a batch, whose ids are positions, as the leaf at an offset. */
  void write(int worker, long offset, KeyBatch batch, int from, int to) {
    long[] column = columns.get(worker);
    int size = to - from;
    for (int dim = 0; dim <= dims; dim++) {
      copyPicked(dim < dims ? batch.keys(dim) : batch.ids(), batch.picks(), from, size, column);
      rows.write(offset * stride() + (long) dim * size, column, 0, size);
    }
    Arrays.fill(column, 0, size, 0);
    rows.write(offset * stride() + (dims + 1L) * size, column, 0, size);
  }

  /** Lists the leaf that was written at an offset, after those at lower offsets. */
  void add(long offset, int size) {
    leaves.add(size, offset);
  }

  /** Finds the corners. Call it when all leaves are listed. */
  void seal() {
    firstLeafNode = Long.highestOneBit(2 * count() - 1);
    corners = cornerBuffer.reserve(2 * firstLeafNode * 2 * dims);
    context.workers().run(firstLeafNode, LEAVES_PER_TASK, measure);
    for (long node = firstLeafNode - 1; node > 0; node--) {
      for (int dim = 0; dim < dims; dim++) {
        corners.set(worstAt(node) + dim, Math.max(worst(2 * node, dim), worst(2 * node + 1, dim)));
      }
    }
  }

  long count() {
    return leaves.size();
  }

  int size(long leaf) {
    return (int) leaves.item(leaf);
  }

  /** Returns the first leaf that was written at this offset or a later one. */
  long firstFrom(long offset) {
    return leaves.firstAtLeast(offset, 0, count());
  }

  /** Returns the leaf of a node, which is negative for an inner node. It may be past the last. */
  long leafOf(long node) {
    return node - firstLeafNode;
  }

  long best(long leaf, int dim) {
    return corners.get(worstAt(firstLeafNode + leaf) - dims + dim);
  }

  /** Returns false if these keys cover no row of a node. */
  boolean mayBeCovered(long node, long[] keys) {
    long better = 0;
    for (int dim = 0; dim < dims; dim++) {
      better |= Words.signOfLess(worst(node, dim), keys[dim]);
    }
    return better >= 0;
  }

  /** Returns the memory that {@link #columnAt} points into. */
  Memory rows() {
    return rows;
  }

  /** Returns the word where a column of a leaf starts. */
  long columnAt(long leaf, int column) {
    return leaves.key(leaf) * stride() + (long) column * size(leaf);
  }

  long positionsAt(long leaf) {
    return columnAt(leaf, dims);
  }

  long dominatorsAt(long leaf) {
    return columnAt(leaf, dims + 1);
  }

  /** Adds to the dominators at some words. Several tiles may find dominators of one row at once. */
  synchronized void addDominators(long[] words, long[] dominators, int count) {
    for (int i = 0; i < count; i++) {
      rows.set(words[i], rows.get(words[i]) + dominators[i]);
    }
  }

  private int stride() {
    return dims + 2;
  }

  private long worstAt(long node) {
    return (2 * node + 1) * dims;
  }

  private long worst(long node, int dim) {
    return corners.get(worstAt(node) + dim);
  }

  private void measure(int worker, long from, long to) {
    long[] keys = columns.get(worker);
    for (long leaf = from; leaf < to; leaf++) {
      int size = leaf < count() ? size(leaf) : 0;
      for (int dim = 0; dim < dims; dim++) {
        rows.read(size > 0 ? columnAt(leaf, dim) : 0, keys, 0, size);
        corners.set(worstAt(firstLeafNode + leaf) - dims + dim, Words.least(keys, size));
        corners.set(worstAt(firstLeafNode + leaf) + dim, Words.greatest(keys, size));
      }
    }
  }

  static void copyPicked(long[] source, int[] picks, int from, int count, long[] target) {
    for (int i = 0; i < count; i++) {
      target[i] = source[picks[from + i]];
    }
  }
}
