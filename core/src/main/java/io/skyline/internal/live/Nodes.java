package io.skyline.internal.live;

import java.util.function.IntConsumer;

/**
 * The storage of the k-d tree, as parallel arrays that the hot loops of this package read directly.
 * Siblings are adjacent. A leaf owns a block of {@link #LEAF_POINTS} entries.
 */
final class Nodes {
  static final int ROOT = 0;
  static final int LEAF_POINTS = 128;

  /** A branch with fewer points becomes a leaf. */
  private static final int MIN_BRANCH_POINTS = LEAF_POINTS * 3 / 4;

  /** Each child holds at least one in this many of its parent's points. */
  private static final int MIN_SHARE = 4;

  final NodeBounds boxes;

  /** A branch's first child, or the complement of a leaf's first entry. */
  final Ints links;

  final Ints parents;
  final Ints sizes;
  final Ints splitDimensions;
  final Longs splitKeys;
  final Ints entryPoints;
  final Longs entryCodes;

  /** 1 for the nodes that have lost points since the tree was last repaired, or else 0. */
  final Ints shrunk;

  private final Ints leavesByPoint;
  private final Slots pairs;
  private final Slots blocks;

  Nodes(Storage storage, NodeBounds boxes) {
    this.boxes = boxes;
    links = storage.newInts();
    parents = storage.newInts();
    sizes = storage.newInts();
    splitDimensions = storage.newInts();
    splitKeys = storage.newLongs();
    entryPoints = storage.newInts();
    entryCodes = storage.newLongs();
    shrunk = storage.newInts();
    leavesByPoint = storage.newInts();
    pairs = new Slots(storage, ROOT + 2, 2);
    blocks = new Slots(storage, 0, LEAF_POINTS);
  }

  /** Returns the most leaves that a balanced tree of this many points can have. */
  static int maxLeaves(int points) {
    return points / (MIN_BRANCH_POINTS / MIN_SHARE) + 2;
  }

  void grow(int capacity) {
    int leaves = maxLeaves(capacity);
    links.grow(2 * leaves);
    parents.grow(2 * leaves);
    sizes.grow(2 * leaves);
    splitDimensions.grow(2 * leaves);
    splitKeys.grow(2 * leaves);
    shrunk.grow(2 * leaves);
    entryPoints.grow(leaves * LEAF_POINTS);
    entryCodes.grow(leaves * LEAF_POINTS);
    leavesByPoint.grow(capacity + 1);
    boxes.grow(2 * leaves);
    pairs.grow(leaves);
    blocks.grow(leaves);
  }

  void clear() {
    pairs.clear();
    blocks.clear();
    parents.set(ROOT, ROOT);
    makeLeaf(ROOT);
  }

  boolean isLeaf(int node) {
    return links.get(node) < 0;
  }

  int firstEntry(int leaf) {
    return ~links.get(leaf);
  }

  int endOfEntries(int leaf) {
    return firstEntry(leaf) + sizes.get(leaf);
  }

  int leafOf(int point) {
    return leavesByPoint.get(point);
  }

  int entryOf(int point, int leaf) {
    int entry = firstEntry(leaf);
    while (entryPoints.get(entry) != point) {
      entry++;
    }
    return entry;
  }

  void forEachPoint(int node, IntConsumer action) {
    if (isLeaf(node)) {
      for (int entry = firstEntry(node); entry < endOfEntries(node); entry++) {
        action.accept(entryPoints.get(entry));
      }
    } else {
      forEachPoint(links.get(node), action);
      forEachPoint(links.get(node) + 1, action);
    }
  }

  boolean needsRebuild(int node) {
    int size = sizes.get(node);
    if (isLeaf(node)) {
      return size == LEAF_POINTS;
    }
    int smaller = Math.min(sizes.get(links.get(node)), sizes.get(links.get(node) + 1));
    return size < MIN_BRANCH_POINTS || smaller * MIN_SHARE < size;
  }

  void makeLeaf(int node) {
    links.set(node, ~blocks.take());
    sizes.set(node, 0);
    shrunk.set(node, 0);
    boxes.empty(node);
  }

  /** Gives a node two children, yet to be made, and returns the first. */
  int makeBranch(int node, int dimension, long key) {
    int left = pairs.take();
    links.set(node, left);
    shrunk.set(node, 0);
    splitDimensions.set(node, dimension);
    splitKeys.set(node, key);
    parents.set(left, node);
    parents.set(left + 1, node);
    return left;
  }

  /** Sets a branch's size and box from its children's. */
  void summarize(int branch) {
    int left = links.get(branch);
    sizes.set(branch, sizes.get(left) + sizes.get(left + 1));
    boxes.unite(branch, left, left + 1);
  }

  void append(int leaf, int point, long code) {
    int entry = endOfEntries(leaf);
    entryPoints.set(entry, point);
    entryCodes.set(entry, code);
    leavesByPoint.set(point, leaf);
    sizes.add(leaf, 1);
  }

  /** Removes an entry by moving the leaf's last into its place. */
  void remove(int leaf, int entry) {
    sizes.add(leaf, -1);
    int last = endOfEntries(leaf);
    entryPoints.set(entry, entryPoints.get(last));
    entryCodes.set(entry, entryCodes.get(last));
  }

  /** Frees a leaf's block, or a branch's children. */
  void release(int node) {
    if (isLeaf(node)) {
      blocks.give(firstEntry(node));
    } else {
      pairs.give(links.get(node));
    }
  }
}
