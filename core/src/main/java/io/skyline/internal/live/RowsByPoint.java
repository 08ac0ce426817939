package io.skyline.internal.live;

import static io.skyline.internal.live.Slots.NONE;

import java.util.function.IntConsumer;

/**
 * Gives all rows with the same keys one point of a {@link DynamicFront}, and shows the rows of the
 * points on its front. So equal rows cost the searches nothing.
 */
final class RowsByPoint {
  private final boolean distinct;
  private final PointKeys points;
  private final Slots pointSlots;
  private final HashChains pointsByKeys;
  private final DynamicFront front;
  private final Toggles shown;

  /** The rows of each point, oldest first. */
  private final Lists twins;

  private final Ints firstRows;
  private final Ints pointsByRow;

  RowsByPoint(Storage storage, PointKeys points, boolean distinct, int mostWards) {
    this.points = points;
    this.distinct = distinct;
    pointSlots = new Slots(storage);
    pointsByKeys = new HashChains(storage);
    front = new DynamicFront(storage, points, mostWards);
    shown = new Toggles(storage);
    twins = new Lists(storage);
    firstRows = storage.newInts();
    pointsByRow = storage.newInts();
  }

  void grow(int rowSlots) {
    // A row that moves has its new point before it loses the old one.
    int slots = rowSlots + 1;
    points.grow(slots);
    pointSlots.grow(slots);
    pointsByKeys.grow(slots);
    front.grow(slots);
    firstRows.grow(slots);
    shown.grow(rowSlots);
    twins.grow(rowSlots);
    pointsByRow.grow(rowSlots);
  }

  void clear() {
    pointSlots.clear();
    pointsByKeys.clear();
    front.clear();
  }

  /** Returns which rows are on the front. */
  Toggles shown() {
    return shown;
  }

  void forEachShown(IntConsumer action) {
    front.forEachOnFront(
        point -> {
          for (int row = firstRows.get(point); row != NONE; row = nextToShow(row)) {
            action.accept(row);
          }
        });
  }

  void add(int row, long[] keys) {
    shown.start(row);
    attach(row, keys);
  }

  /** The new point comes first: it often covers what the old one did, which then stays put. */
  void move(int row, long[] keys) {
    int old = detach(row);
    attach(row, keys);
    dropIfEmpty(old);
  }

  void remove(int row) {
    dropIfEmpty(detach(row));
  }

  private void attach(int row, long[] keys) {
    int hash = pointsByKeys.hash(keys);
    int point = pointsByKeys.first(hash);
    while (point != NONE && !points.has(point, keys)) {
      point = pointsByKeys.next(point);
    }
    if (point == NONE) {
      point = addPoint(keys, hash);
    }
    int first = twins.append(firstRows.get(point), row);
    firstRows.set(point, first);
    pointsByRow.set(row, point);
    shown.set(row, front.onFront().isUp(point) && (!distinct || first == row));
  }

  private int addPoint(long[] keys, int hash) {
    int point = pointSlots.take();
    points.write(point, keys);
    pointsByKeys.add(point, hash);
    firstRows.set(point, NONE);
    front.add(point);
    showChanges();
    return point;
  }

  private int detach(int row) {
    int point = pointsByRow.get(row);
    int first = twins.remove(firstRows.get(point), row);
    firstRows.set(point, first);
    shown.set(row, false);
    if (distinct && first != NONE) {
      shown.set(first, front.onFront().isUp(point));
    }
    return point;
  }

  private void dropIfEmpty(int point) {
    if (firstRows.get(point) == NONE) {
      front.remove(point);
      showChanges();
      pointsByKeys.remove(point);
      pointSlots.give(point);
    }
  }

  private void showChanges() {
    for (int point; (point = front.onFront().nextChanged()) != NONE; ) {
      boolean isOnFront = front.onFront().isUp(point);
      for (int row = firstRows.get(point); row != NONE; row = nextToShow(row)) {
        shown.set(row, isOnFront);
      }
    }
  }

  private int nextToShow(int row) {
    return distinct ? NONE : twins.next(row);
  }
}
