package io.skyline.internal.live;

import static io.skyline.internal.live.Nodes.ROOT;

import io.skyline.internal.sort.Words;
import java.util.Arrays;

/**
 * Keeps the tree balanced and its boxes tight. A subtree that has grown lopsided is rebuilt around
 * medians, so any order of arrival costs amortized O(log² n) per change.
 */
final class KdTree {
  private final int dimensions;
  private final RowPool pool;
  private final RankEncoder encoder;
  private final Nodes nodes;
  private final MedianFinder medians = new MedianFinder();

  /** The nodes that have lost rows since the last {@link #repair}. */
  private boolean[] shrunk = {};

  /** The code of each row of a subtree, while it is rebuilt. */
  private long[] rowCodes = {};

  KdTree(int dimensions, RowPool pool, RankEncoder encoder, Nodes nodes) {
    this.dimensions = dimensions;
    this.pool = pool;
    this.encoder = encoder;
    this.nodes = nodes;
  }

  void grow(int capacity) {
    nodes.grow(Nodes.maxLeaves(capacity));
    medians.grow(capacity);
    shrunk = Arrays.copyOf(shrunk, nodes.links.length);
    rowCodes = new long[capacity + 1];
  }

  /** Returns the leaf where a row belongs. Searches go by boxes, so a tie may go either way. */
  int leafFor(long[] keys) {
    int node = ROOT;
    while (!nodes.isLeaf(node)) {
      int left = nodes.links[node];
      long key = keys[nodes.splitDimensions[node]];
      long split = nodes.splitKeys[node];
      if (key == split) {
        node = nodes.sizes[left] <= nodes.sizes[left + 1] ? left : left + 1;
      } else {
        node = left + (int) (Words.signOfLess(split, key) >>> 63);
      }
    }
    return node;
  }

  void insert(int row, long[] keys, long code) {
    int node = leafFor(keys);
    nodes.append(node, row, code);
    boolean widened = nodes.boxes.include(node, keys, code);
    int highestToRebuild = nodes.needsRebuild(node) ? node : -1;
    while (node != ROOT) {
      node = nodes.parents[node];
      nodes.sizes[node]++;
      widened = widened && nodes.boxes.include(node, keys, code);
      if (nodes.needsRebuild(node)) {
        highestToRebuild = node;
      }
    }
    if (highestToRebuild >= 0) {
      rebuild(highestToRebuild);
    }
  }

  /** Removes an entry of a leaf. The tree keeps its shape until {@link #repair}. */
  void remove(int leaf, int entry) {
    int row = nodes.entryRows[entry];
    nodes.remove(leaf, entry);
    for (int dimension = 0; dimension < dimensions; dimension++) {
      if (nodes.boxes.hasFaceAt(leaf, dimension, pool.key(row, dimension))) {
        fitKeys(leaf, dimension);
      }
    }
    for (int node = leaf; !shrunk[node]; node = nodes.parents[node]) {
      shrunk[node] = true;
    }
  }

  void repair() {
    refit(ROOT);
    rebalance(ROOT);
  }

  /** Fits the bins to the present rows, and renews every code. */
  void recode() {
    encoder.fit(pool, medians);
    recode(ROOT);
  }

  private void recode(int node) {
    if (nodes.isLeaf(node)) {
      for (int entry = nodes.firstEntry(node); entry < nodes.endOfEntries(node); entry++) {
        nodes.entryCodes[entry] = encoder.encode(pool.keys(), pool.offset(nodes.entryRows[entry]));
      }
      fitCodes(node);
    } else {
      recode(nodes.links[node]);
      recode(nodes.links[node] + 1);
      nodes.summarize(node);
    }
  }

  private void refit(int node) {
    if (!shrunk[node]) {
      return;
    }
    if (nodes.isLeaf(node)) {
      fitCodes(node);
    } else {
      refit(nodes.links[node]);
      refit(nodes.links[node] + 1);
      nodes.summarize(node);
    }
  }

  private void fitCodes(int leaf) {
    nodes.boxes.fitCodes(leaf, nodes.entryCodes, nodes.firstEntry(leaf), nodes.endOfEntries(leaf));
  }

  private void fitKeys(int leaf, int dimension) {
    nodes.boxes.fitKeys(
        leaf, dimension, pool, nodes.entryRows, nodes.firstEntry(leaf), nodes.endOfEntries(leaf));
  }

  private void rebalance(int node) {
    if (!shrunk[node]) {
      return;
    }
    shrunk[node] = false;
    if (nodes.needsRebuild(node)) {
      rebuild(node);
    } else if (!nodes.isLeaf(node)) {
      rebalance(nodes.links[node]);
      rebalance(nodes.links[node] + 1);
    }
  }

  private void rebuild(int node) {
    medians.clear();
    dismantle(node);
    int lastDimension = node == ROOT ? -1 : nodes.splitDimensions[nodes.parents[node]];
    build(node, 0, medians.size(), lastDimension);
  }

  private void dismantle(int node) {
    shrunk[node] = false;
    if (nodes.isLeaf(node)) {
      for (int entry = nodes.firstEntry(node); entry < nodes.endOfEntries(node); entry++) {
        medians.add(nodes.entryRows[entry]);
        rowCodes[nodes.entryRows[entry]] = nodes.entryCodes[entry];
      }
    } else {
      dismantle(nodes.links[node]);
      dismantle(nodes.links[node] + 1);
    }
    nodes.release(node);
  }

  private void build(int node, int from, int to, int lastDimension) {
    if (to - from < Nodes.LEAF_ROWS) {
      nodes.makeLeaf(node);
      for (int i = from; i < to; i++) {
        nodes.append(node, medians.row(i), rowCodes[medians.row(i)]);
      }
      fitCodes(node);
      for (int dimension = 0; dimension < dimensions; dimension++) {
        fitKeys(node, dimension);
      }
      return;
    }
    // No two rows of the tree are equal, so some dimension tells these apart.
    int dimension = lastDimension;
    do {
      dimension = (dimension + 1) % dimensions;
    } while (!medians.load(pool, dimension, from, to));
    int middle = (from + to) >>> 1;
    int left = nodes.makeBranch(node, dimension, medians.select(from, to, middle));
    build(left, from, middle, dimension);
    build(left + 1, middle, to, dimension);
    nodes.summarize(node);
  }
}
