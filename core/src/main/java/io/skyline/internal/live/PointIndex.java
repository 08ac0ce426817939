package io.skyline.internal.live;

import static io.skyline.internal.live.Nodes.ROOT;
import static io.skyline.internal.live.Slots.NONE;

import java.util.function.IntConsumer;

/**
 * A set of unequal points that finds those which cover some keys, and those which the keys cover.
 * First {@link #aim} it at the keys.
 */
final class PointIndex {
  /** Lets a walk of the index skip boxes, and choose points to remove. */
  interface Chooser {
    /** Returns whether some point that these keys cover might be chosen. */
    boolean mayChooseBehind(long[] corner);

    boolean choose(int point);
  }

  private static final int NO_ENTRY = -1;

  /** Bins are refitted once half as many points have entered as were fitted, and this many more. */
  private static final int MIN_ENTRIES_PER_FIT = 64;

  private final PointKeys points;
  private final RankEncoder encoder;
  private final Nodes nodes;
  private final KdTree tree;
  private final LeafSearch search;
  private final RowMatcher better;
  private final RowMatcher worse;
  private final long[] corner;
  private int entriesUntilFit;

  PointIndex(Storage storage, PointKeys points) {
    this.points = points;
    encoder = new RankEncoder(points.dimensions());
    nodes = new Nodes(storage, new NodeBounds(storage, points.dimensions(), encoder.layout()));
    tree = new KdTree(storage, points, encoder, nodes);
    search = new LeafSearch(storage, nodes);
    better = new RowMatcher(encoder.layout(), NodeBounds.LOW);
    worse = new RowMatcher(encoder.layout(), NodeBounds.HIGH);
    corner = new long[points.dimensions()];
  }

  /** Makes room for the points in slots up to {@code capacity}. */
  void grow(int capacity) {
    tree.grow(capacity);
    search.grow(Nodes.maxLeaves(capacity));
  }

  /** Must follow the first {@link #grow}. */
  void clear() {
    nodes.clear();
    entriesUntilFit = MIN_ENTRIES_PER_FIT;
  }

  int size() {
    return nodes.sizes.get(ROOT);
  }

  RankEncoder encoder() {
    return encoder;
  }

  /** Borrows the keys, and returns the matcher of the points that cover them. */
  RowMatcher aim(long[] keys) {
    better.aim(keys, encoder.encode(keys, 0));
    return better;
  }

  /** Returns a point that covers the keys, or NONE. It searches outwards, as one is likely near. */
  int findCovering() {
    int node = tree.leafFor(better.keys());
    int entry = nextMatch(node, nodes.firstEntry(node), better);
    for (; entry == NO_ENTRY && node != ROOT; node = nodes.parents.get(node)) {
      int leaves = search.run(node ^ 1, better);
      for (int i = 0; i < leaves && entry == NO_ENTRY; i++) {
        entry = nextMatch(search.leaf(i), nodes.firstEntry(search.leaf(i)), better);
      }
    }
    return entry == NO_ENTRY ? NONE : nodes.entryPoints.get(entry);
  }

  /** Removes the points that the keys cover, and hands each over. */
  void removeCovered(IntConsumer removed) {
    worse.aim(better.keys(), better.code());
    int leaves = search.run(ROOT, worse);
    for (int i = 0; i < leaves; i++) {
      int leaf = search.leaf(i);
      int entry = nodes.firstEntry(leaf);
      while ((entry = nextMatch(leaf, entry, worse)) != NO_ENTRY) {
        int point = nodes.entryPoints.get(entry);
        tree.remove(leaf, entry);
        removed.accept(point);
      }
    }
    tree.repair();
  }

  /** Offers a chooser the points that the keys cover, lower boxes first, and removes its choice. */
  void removeChosen(Chooser chooser) {
    worse.aim(better.keys(), better.code());
    removeChosen(ROOT, chooser);
    tree.repair();
  }

  /** Adds the point that has the keys. Returns true if that has voided all earlier codes. */
  boolean insert(int point) {
    tree.insert(point, better.keys(), better.code());
    // A set that has collapsed is cheap to fit, and has probably moved.
    int perFit = size() / 2 + MIN_ENTRIES_PER_FIT;
    entriesUntilFit = Math.min(entriesUntilFit - 1, perFit);
    if (entriesUntilFit > 0) {
      return false;
    }
    tree.recode();
    entriesUntilFit = perFit;
    return true;
  }

  void remove(int point) {
    int leaf = nodes.leafOf(point);
    tree.remove(leaf, nodes.entryOf(point, leaf));
    tree.repair();
  }

  void forEach(IntConsumer action) {
    nodes.forEachPoint(ROOT, action);
  }

  private void removeChosen(int node, Chooser chooser) {
    if (!nodes.boxes.mayHold(node, worse)
        || !chooser.mayChooseBehind(nodes.boxes.lowCornerBehind(node, worse.keys(), corner))) {
      return;
    }
    if (!nodes.isLeaf(node)) {
      removeChosen(nodes.links.get(node), chooser);
      removeChosen(nodes.links.get(node) + 1, chooser);
      return;
    }
    int entry = nodes.firstEntry(node);
    while ((entry = nextMatch(node, entry, worse)) != NO_ENTRY) {
      if (chooser.choose(nodes.entryPoints.get(entry))) {
        tree.remove(node, entry);
      } else {
        entry++;
      }
    }
  }

  private int nextMatch(int leaf, int from, RowMatcher matcher) {
    Longs codes = nodes.entryCodes;
    int end = nodes.endOfEntries(leaf);
    for (int entry = from; (entry = matcher.next(codes, entry, end)) < end; entry++) {
      if (points.matches(nodes.entryPoints.get(entry), matcher)) {
        return entry;
      }
    }
    return NO_ENTRY;
  }
}
