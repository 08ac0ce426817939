package io.skyline.internal.live;

import static io.skyline.internal.live.Slots.NONE;

import io.skyline.MemoryLimitException;
import java.util.Objects;
import java.util.function.IntConsumer;

/** The undominated rows among those offered, as keys where smaller is better. */
public final class Front {
  private final boolean distinct;
  private final PointKeys points;
  private final RowPool pool;
  private final PointIndex index;
  private final RecentDominators recent;
  private final IntConsumer displace = this::displace;
  private long[] displaced = {};
  private int displacedCount;
  private int capacity;

  public Front(int dimensions, boolean distinct, int initialCapacity) {
    this.distinct = distinct;
    points = new PointKeys(Storage.HEAP, dimensions);
    pool = new RowPool(points);
    index = new PointIndex(Storage.HEAP, points);
    recent = new RecentDominators(points, index.encoder());
    reserve(Math.max(1, initialCapacity));
    clear();
  }

  public void clear() {
    pool.clear();
    index.clear();
    recent.clear();
    displacedCount = 0;
  }

  /** Returns whether the row entered, and adds the rows that it beat to the displaced. */
  public boolean offer(long id, long[] keys) {
    if (recent.dominate(index.aim(keys))) {
      return false;
    }
    int rival = index.findCovering();
    if (rival == NONE) {
      enter(id, keys);
      return true;
    }
    // No row of a front dominates another, so an equal row proves that nothing dominates this one.
    if (!points.has(rival, keys)) {
      recent.add(rival);
      return false;
    }
    if (!distinct) {
      reserve(pool.size() + 1);
      pool.addTwin(rival, id, keys);
    }
    return !distinct;
  }

  public boolean wouldEnter(long[] keys) {
    if (recent.dominate(index.aim(keys))) {
      return false;
    }
    int rival = index.findCovering();
    return rival == NONE || (!distinct && points.has(rival, keys));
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

  private void enter(long id, long[] keys) {
    // Growing comes first, so that running out of memory leaves the front as it was.
    reserve(pool.size() + 1);
    index.removeCovered(displace);
    if (index.insert(pool.add(id, keys))) {
      recent.recode();
    }
  }

  private void displace(int row) {
    displacedCount = pool.remove(row, displaced, displacedCount);
  }

  private void reserve(int rows) {
    if (rows <= capacity) {
      return;
    }
    if (rows > points.mostPoints()) {
      throw new MemoryLimitException(
          "A live skyline of these criteria holds at most " + points.mostPoints() + " rows.");
    }
    int larger = Math.min(points.mostPoints(), Math.max(rows, 2 * capacity));
    pool.grow(larger);
    index.grow(larger);
    displaced = new long[larger];
    capacity = larger;
  }
}
