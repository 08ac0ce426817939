package io.skyline.internal.live;

import java.util.Arrays;

/**
 * The storage of the k-d tree, as parallel arrays that the hot loops of this package read directly.
 * Siblings are adjacent. A leaf owns a block of {@link #LEAF_ROWS} entries.
 */
final class Nodes {
  static final int ROOT = 0;
  static final int LEAF_ROWS = 128;

  /** A branch with fewer rows becomes a leaf. */
  private static final int MIN_BRANCH_ROWS = LEAF_ROWS * 3 / 4;

  /** Each child holds at least one in this many of its parent's rows. */
  private static final int MIN_SHARE = 4;

  final NodeBounds boxes;

  /** A branch's first child, or the complement of a leaf's first entry. */
  int[] links = {};

  int[] parents = {};
  int[] sizes = {};
  int[] splitDimensions = {};
  long[] splitKeys = {};
  int[] entryRows = {};
  long[] entryCodes = {};

  private final Slots pairs = new Slots(ROOT + 2, 2);
  private final Slots blocks = new Slots(0, LEAF_ROWS);

  Nodes(NodeBounds boxes) {
    this.boxes = boxes;
  }

  /** Returns the most leaves that a balanced tree of this many rows can have. */
  static int maxLeaves(int rows) {
    return rows / (MIN_BRANCH_ROWS / MIN_SHARE) + 2;
  }

  void grow(int leaves) {
    links = Arrays.copyOf(links, 2 * leaves);
    parents = Arrays.copyOf(parents, 2 * leaves);
    sizes = Arrays.copyOf(sizes, 2 * leaves);
    splitDimensions = Arrays.copyOf(splitDimensions, 2 * leaves);
    splitKeys = Arrays.copyOf(splitKeys, 2 * leaves);
    entryRows = Arrays.copyOf(entryRows, leaves * LEAF_ROWS);
    entryCodes = Arrays.copyOf(entryCodes, leaves * LEAF_ROWS);
    boxes.grow(2 * leaves);
    pairs.grow(leaves);
    blocks.grow(leaves);
  }

  void clear() {
    pairs.clear();
    blocks.clear();
    makeLeaf(ROOT);
  }

  boolean isLeaf(int node) {
    return links[node] < 0;
  }

  int firstEntry(int leaf) {
    return ~links[leaf];
  }

  int endOfEntries(int leaf) {
    return firstEntry(leaf) + sizes[leaf];
  }

  boolean needsRebuild(int node) {
    if (isLeaf(node)) {
      return sizes[node] == LEAF_ROWS;
    }
    int smaller = Math.min(sizes[links[node]], sizes[links[node] + 1]);
    return sizes[node] < MIN_BRANCH_ROWS || smaller * MIN_SHARE < sizes[node];
  }

  void makeLeaf(int node) {
    links[node] = ~blocks.take();
    sizes[node] = 0;
    boxes.empty(node);
  }

  /** Gives a node two children, yet to be made, and returns the first. */
  int makeBranch(int node, int dimension, long key) {
    int left = pairs.take();
    links[node] = left;
    splitDimensions[node] = dimension;
    splitKeys[node] = key;
    parents[left] = node;
    parents[left + 1] = node;
    return left;
  }

  /** Sets a branch's size and box from its children's. */
  void summarize(int branch) {
    int left = links[branch];
    sizes[branch] = sizes[left] + sizes[left + 1];
    boxes.unite(branch, left, left + 1);
  }

  void append(int leaf, int row, long code) {
    int entry = endOfEntries(leaf);
    entryRows[entry] = row;
    entryCodes[entry] = code;
    sizes[leaf]++;
  }

  /** Removes an entry by moving the leaf's last into its place. */
  void remove(int leaf, int entry) {
    sizes[leaf]--;
    entryRows[entry] = entryRows[endOfEntries(leaf)];
    entryCodes[entry] = entryCodes[endOfEntries(leaf)];
  }

  /** Frees a leaf's block, or a branch's children. */
  void release(int node) {
    if (isLeaf(node)) {
      blocks.give(firstEntry(node));
    } else {
      pairs.give(links[node]);
    }
  }
}
