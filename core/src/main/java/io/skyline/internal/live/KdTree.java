package io.skyline.internal.live;

import static io.skyline.internal.live.Nodes.ROOT;

import io.skyline.internal.sort.Words;
import java.util.function.IntConsumer;

/**
 * Keeps the tree balanced and its boxes tight. A subtree that has grown lopsided is rebuilt around
 * medians, so any order of arrival costs amortized O(log² n) per change.
 */
final class KdTree {
  private final int dimensions;
  private final PointKeys points;
  private final RankEncoder encoder;
  private final Nodes nodes;
  private final MedianFinder medians;
  private final IntConsumer sampler = this::sample;
  private final long[] pointKeys;

  /** The code of each point of a subtree, while it is rebuilt. */
  private final Longs pointCodes;

  private int pointsUntilSample;

  KdTree(Storage storage, PointKeys points, RankEncoder encoder, Nodes nodes) {
    this.points = points;
    this.encoder = encoder;
    this.nodes = nodes;
    dimensions = points.dimensions();
    medians = new MedianFinder(storage);
    pointKeys = new long[dimensions];
    pointCodes = storage.newLongs();
  }

  void grow(int capacity) {
    nodes.grow(capacity);
    medians.grow(capacity);
    pointCodes.grow(capacity + 1);
  }

  /** Returns the leaf where a point belongs. Searches go by boxes, so a tie may go either way. */
  int leafFor(long[] keys) {
    int node = ROOT;
    while (!nodes.isLeaf(node)) {
      int left = nodes.links.get(node);
      long key = keys[nodes.splitDimensions.get(node)];
      long split = nodes.splitKeys.get(node);
      if (key == split) {
        node = nodes.sizes.get(left) <= nodes.sizes.get(left + 1) ? left : left + 1;
      } else {
        node = left + (int) (Words.signOfLess(split, key) >>> 63);
      }
    }
    return node;
  }

  void insert(int point, long[] keys, long code) {
    int node = leafFor(keys);
    nodes.append(node, point, code);
    boolean widened = nodes.boxes.include(node, keys, code);
    int highestToRebuild = nodes.needsRebuild(node) ? node : -1;
    while (node != ROOT) {
      node = nodes.parents.get(node);
      nodes.sizes.add(node, 1);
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
    int point = nodes.entryPoints.get(entry);
    nodes.remove(leaf, entry);
    for (int dimension = 0; dimension < dimensions; dimension++) {
      if (nodes.boxes.hasFaceAt(leaf, dimension, points.key(point, dimension))) {
        fitKeys(leaf, dimension);
      }
    }
    for (int node = leaf; nodes.shrunk.get(node) == 0; node = nodes.parents.get(node)) {
      nodes.shrunk.set(node, 1);
    }
  }

  void repair() {
    refit(ROOT);
    rebalance(ROOT);
  }

  /** Fits the bins to the present points, and renews every code. */
  void recode() {
    medians.clear();
    pointsUntilSample = 0;
    nodes.forEachPoint(ROOT, sampler);
    encoder.fit(points, medians);
    recode(ROOT);
  }

  private void sample(int point) {
    if (pointsUntilSample-- == 0) {
      medians.add(point);
      pointsUntilSample = nodes.sizes.get(ROOT) / encoder.samplesWanted();
    }
  }

  private void recode(int node) {
    if (nodes.isLeaf(node)) {
      for (int entry = nodes.firstEntry(node); entry < nodes.endOfEntries(node); entry++) {
        points.read(nodes.entryPoints.get(entry), pointKeys);
        nodes.entryCodes.set(entry, encoder.encode(pointKeys, 0));
      }
      fitCodes(node);
    } else {
      recode(nodes.links.get(node));
      recode(nodes.links.get(node) + 1);
      nodes.summarize(node);
    }
  }

  private void refit(int node) {
    if (nodes.shrunk.get(node) == 0) {
      return;
    }
    if (nodes.isLeaf(node)) {
      fitCodes(node);
    } else {
      refit(nodes.links.get(node));
      refit(nodes.links.get(node) + 1);
      nodes.summarize(node);
    }
  }

  private void fitCodes(int leaf) {
    nodes.boxes.fitCodes(leaf, nodes.entryCodes, nodes.firstEntry(leaf), nodes.endOfEntries(leaf));
  }

  private void fitKeys(int leaf, int dimension) {
    nodes.boxes.fitKeys(
        leaf,
        dimension,
        points,
        nodes.entryPoints,
        nodes.firstEntry(leaf),
        nodes.endOfEntries(leaf));
  }

  private void rebalance(int node) {
    if (nodes.shrunk.get(node) == 0) {
      return;
    }
    nodes.shrunk.set(node, 0);
    if (nodes.needsRebuild(node)) {
      rebuild(node);
    } else if (!nodes.isLeaf(node)) {
      rebalance(nodes.links.get(node));
      rebalance(nodes.links.get(node) + 1);
    }
  }

  private void rebuild(int node) {
    medians.clear();
    dismantle(node);
    int lastDimension = node == ROOT ? -1 : nodes.splitDimensions.get(nodes.parents.get(node));
    build(node, 0, medians.size(), lastDimension);
  }

  private void dismantle(int node) {
    if (nodes.isLeaf(node)) {
      for (int entry = nodes.firstEntry(node); entry < nodes.endOfEntries(node); entry++) {
        medians.add(nodes.entryPoints.get(entry));
        pointCodes.set(nodes.entryPoints.get(entry), nodes.entryCodes.get(entry));
      }
    } else {
      dismantle(nodes.links.get(node));
      dismantle(nodes.links.get(node) + 1);
    }
    nodes.release(node);
  }

  private void build(int node, int from, int to, int lastDimension) {
    if (to - from < Nodes.LEAF_POINTS) {
      nodes.makeLeaf(node);
      for (int i = from; i < to; i++) {
        nodes.append(node, medians.point(i), pointCodes.get(medians.point(i)));
      }
      fitCodes(node);
      for (int dimension = 0; dimension < dimensions; dimension++) {
        fitKeys(node, dimension);
      }
      return;
    }
    // No two points of the tree are equal, so some dimension tells these apart.
    int dimension = lastDimension;
    do {
      dimension = (dimension + 1) % dimensions;
    } while (!medians.load(points, dimension, from, to));
    int middle = (from + to) >>> 1;
    int left = nodes.makeBranch(node, dimension, medians.select(from, to, middle));
    build(left, from, middle, dimension);
    build(left + 1, middle, to, dimension);
    nodes.summarize(node);
  }
}
