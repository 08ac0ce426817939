package io.skyline.internal.live;

import static io.skyline.internal.live.Nodes.ROOT;

import io.skyline.MemoryLimitException;
import java.util.Objects;

/** The undominated rows among those offered, as keys where smaller is better. */
public final class Front {
  private static final int NO_ENTRY = -1;

  /** Bins are refitted once half as many rows have entered as were fitted, and this many more. */
  private static final int MIN_ENTRIES_PER_FIT = 64;

  private final boolean distinct;
  private final int maxCapacity;
  private final RowPool pool;
  private final RankEncoder encoder;
  private final Nodes nodes;
  private final KdTree tree;
  private final LeafSearch search;
  private final RecentDominators recent;
  private final RowMatcher better;
  private final RowMatcher worse;
  private long[] displaced = {};
  private int displacedCount;
  private int capacity;
  private int entriesUntilFit;

  public Front(int dimensions, boolean distinct, int initialCapacity) {
    this.distinct = distinct;
    // The longest arrays, of keys and of leaf entries, must keep int indexes.
    maxCapacity = Integer.MAX_VALUE / Math.max(dimensions + 1, 8);
    pool = new RowPool(dimensions);
    encoder = new RankEncoder(dimensions);
    nodes = new Nodes(new NodeBounds(dimensions, encoder.layout()));
    tree = new KdTree(dimensions, pool, encoder, nodes);
    search = new LeafSearch(nodes);
    recent = new RecentDominators(dimensions);
    better = new RowMatcher(encoder.layout(), NodeBounds.LOW);
    worse = new RowMatcher(encoder.layout(), NodeBounds.HIGH);
    reserve(Math.max(1, initialCapacity));
    clear();
  }

  public void clear() {
    pool.clear();
    nodes.clear();
    recent.clear();
    displacedCount = 0;
    entriesUntilFit = MIN_ENTRIES_PER_FIT;
  }

  /** Returns whether the row entered, and adds the rows that it beat to the displaced. */
  public boolean offer(long id, long[] keys) {
    long code = encoder.encode(keys, 0);
    better.aim(keys, code);
    if (recent.dominate(better, keys)) {
      return false;
    }
    int entry = findNoWorse(keys);
    if (entry == NO_ENTRY) {
      enter(id, keys, code);
      return true;
    }
    // No row of a front dominates another, so an equal row proves that nothing dominates this one.
    int rival = nodes.entryRows[entry];
    if (!pool.hasKeys(rival, keys)) {
      recent.add(pool.keys(), pool.offset(rival), nodes.entryCodes[entry]);
      return false;
    }
    if (!distinct) {
      reserve(pool.size() + 1);
      pool.addTwin(rival, id, keys);
    }
    return !distinct;
  }

  public RowPool rows() {
    return pool;
  }

  public void forgetDisplaced() {
    displacedCount = 0;
  }

  public int displacedCount() {
    return displacedCount;
  }

  public long displaced(int position) {
    return displaced[Objects.checkIndex(position, displacedCount)];
  }

  /** Searches outwards from the row's own leaf, since a dominator is most likely near. */
  private int findNoWorse(long[] keys) {
    int node = tree.leafFor(keys);
    int entry = nextMatch(node, nodes.firstEntry(node), better);
    for (; entry == NO_ENTRY && node != ROOT; node = nodes.parents[node]) {
      int leaves = search.run(node ^ 1, better);
      for (int i = 0; i < leaves && entry == NO_ENTRY; i++) {
        entry = nextMatch(search.leaf(i), nodes.firstEntry(search.leaf(i)), better);
      }
    }
    return entry;
  }

  private int nextMatch(int leaf, int from, RowMatcher matcher) {
    long[] codes = nodes.entryCodes;
    int end = nodes.endOfEntries(leaf);
    for (int entry = from; (entry = matcher.next(codes, entry, end)) < end; entry++) {
      if (matcher.matches(pool.keys(), pool.offset(nodes.entryRows[entry]))) {
        return entry;
      }
    }
    return NO_ENTRY;
  }

  private void enter(long id, long[] keys, long code) {
    // Growing comes first, so that running out of memory leaves the front as it was.
    reserve(pool.size() + 1);
    worse.aim(keys, code);
    int leaves = search.run(ROOT, worse);
    for (int i = 0; i < leaves; i++) {
      displaceFrom(search.leaf(i));
    }
    tree.repair();
    tree.insert(pool.add(id, keys), keys, code);
    // A front that has collapsed is cheap to fit, and has probably moved.
    entriesUntilFit = Math.min(entriesUntilFit - 1, pool.size() / 2 + MIN_ENTRIES_PER_FIT);
    if (entriesUntilFit == 0) {
      tree.recode();
      recent.recode(encoder);
      entriesUntilFit = pool.size() / 2 + MIN_ENTRIES_PER_FIT;
    }
  }

  private void displaceFrom(int leaf) {
    int entry = nodes.firstEntry(leaf);
    while ((entry = nextMatch(leaf, entry, worse)) != NO_ENTRY) {
      int row = nodes.entryRows[entry];
      tree.remove(leaf, entry);
      displacedCount = pool.remove(row, displaced, displacedCount);
    }
  }

  private void reserve(int rows) {
    if (rows <= capacity) {
      return;
    }
    if (rows > maxCapacity) {
      throw new MemoryLimitException(
          "A live skyline of these criteria holds at most " + maxCapacity + " rows.");
    }
    int larger = Math.min(maxCapacity, Math.max(rows, 2 * capacity));
    pool.grow(larger);
    tree.grow(larger);
    search.grow(Nodes.maxLeaves(larger));
    displaced = new long[larger];
    capacity = larger;
  }
}
