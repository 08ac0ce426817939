package io.skyline.internal.live;

import static io.skyline.internal.live.Slots.NONE;

import io.skyline.MemoryLimitException;
import java.util.Objects;
import java.util.stream.LongStream;

/** The rows of a dynamic skyline by id, and the ids that each change moved on or off the front. */
public final class DynamicRows {
  private final int mostRows;
  private final Window window;
  private final RowsByPoint front;
  private final Slots slots;
  private final HashChains rowsById;
  private final Longs ids;

  /** The ids that entered, from the start, and those that left, backwards from the capacity. */
  private final Longs changedIds;

  private int enteredCount;
  private int leftCount;
  private int frontSize;
  private int capacity;

  public DynamicRows(
      Storage storage, int dimensions, boolean distinct, Window window, int mostWards) {
    this.window = window;
    PointKeys points = new PointKeys(storage, dimensions);
    mostRows = points.mostPoints();
    front = new RowsByPoint(storage, points, distinct, mostWards);
    slots = new Slots(storage);
    rowsById = new HashChains(storage);
    ids = storage.newLongs();
    changedIds = storage.newLongs();
    reserve(1);
    clear();
  }

  /** Makes room for so many rows. If that fails, nothing has changed. */
  public void reserve(long rows) {
    if (rows <= capacity) {
      return;
    }
    if (rows > mostRows) {
      throw new MemoryLimitException(
          "A dynamic skyline of these criteria holds at most " + mostRows + " rows.");
    }
    // A full window takes in the new row before it drops the oldest.
    long mostNeeded = Math.min(mostRows, window.mostRows() + 1L);
    int larger = (int) Math.max(rows, Math.min(mostNeeded, capacity + capacity / 2 + 64));
    try {
      front.grow(larger + 1);
      window.grow(larger + 1);
      slots.grow(larger + 1);
      rowsById.grow(larger + 1);
      ids.grow(larger + 1);
      changedIds.grow(larger + 1);
    } catch (OutOfMemoryError full) {
      throw new MemoryLimitException(
          "The Java heap has no room for %d rows. Raise -Xmx or use native memory."
              .formatted(larger));
    }
    capacity = larger;
  }

  public void clear() {
    front.clear();
    window.clear();
    slots.clear();
    rowsById.clear();
    frontSize = 0;
    forgetChanges();
  }

  public void forgetChanges() {
    enteredCount = 0;
    leftCount = 0;
  }

  /** Adds or replaces a row, drops the expired ones, and returns whether it is on the front. */
  public boolean put(long id, long[] keys, long time) {
    int row = find(id);
    if (row == NONE) {
      reserve(window.size() + 1L);
      row = slots.take();
      ids.set(row, id);
      rowsById.add(row, rowsById.hash(id));
      front.add(row, keys);
    } else {
      window.remove(row);
      front.move(row, keys);
    }
    window.setTime(time);
    window.add(row);
    finishChange();
    return front.shown().isUp(row);
  }

  /** Returns whether there was such a row. */
  public boolean remove(long id) {
    int row = find(id);
    if (row != NONE) {
      drop(row);
    }
    finishChange();
    return row != NONE;
  }

  /** Sets the time. The rows that it makes too old go with the next change. */
  public void setTime(long time) {
    window.setTime(time);
  }

  /**
   * Drops the expired rows, and lists the changes. A dropped row's id can still be read, because a
   * change takes its one new slot before it frees any.
   */
  public void finishChange() {
    for (int row; (row = window.expired()) != NONE; ) {
      drop(row);
    }
    for (int row; (row = front.shown().nextChanged()) != NONE; ) {
      boolean entered = front.shown().isUp(row);
      changedIds.set(entered ? enteredCount++ : capacity - leftCount++, ids.get(row));
      frontSize += entered ? 1 : -1;
    }
  }

  public int rowCount() {
    return window.size();
  }

  public int frontSize() {
    return frontSize;
  }

  public boolean holds(long id) {
    return find(id) != NONE;
  }

  public boolean isOnFront(long id) {
    int row = find(id);
    return row != NONE && front.shown().isUp(row);
  }

  public long[] sortedFrontIds() {
    LongStream.Builder found = LongStream.builder();
    front.forEachShown(row -> found.add(ids.get(row)));
    return found.build().sorted().toArray();
  }

  public int enteredCount() {
    return enteredCount;
  }

  public long entered(int position) {
    return changedIds.get(Objects.checkIndex(position, enteredCount));
  }

  public int leftCount() {
    return leftCount;
  }

  public long left(int position) {
    return changedIds.get(capacity - Objects.checkIndex(position, leftCount));
  }

  private int find(long id) {
    int row = rowsById.first(rowsById.hash(id));
    while (row != NONE && ids.get(row) != id) {
      row = rowsById.next(row);
    }
    return row;
  }

  private void drop(int row) {
    front.remove(row);
    window.remove(row);
    rowsById.remove(row);
    slots.give(row);
  }
}
