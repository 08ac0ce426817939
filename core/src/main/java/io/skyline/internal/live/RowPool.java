package io.skyline.internal.live;

import java.util.Arrays;

/** The rows of a {@link Front}, in slots that never move, linked in their order of arrival. */
public final class RowPool {
  public static final int NONE = Slots.NONE;

  private final PointKeys points;
  private final Slots slots = new Slots(Storage.HEAP);
  private final Lists arrivals = new Lists(Storage.HEAP);
  private long[] ids = {};

  /** The next row with the same keys. Only the first of such a chain is in the tree. */
  private int[] twins = {};

  private int oldest;
  private int size;

  RowPool(PointKeys points) {
    this.points = points;
  }

  void grow(int capacity) {
    int length = capacity + 1;
    points.grow(length);
    ids = Arrays.copyOf(ids, length);
    arrivals.grow(length);
    twins = Arrays.copyOf(twins, length);
    slots.grow(length);
  }

  void clear() {
    slots.clear();
    oldest = NONE;
    size = 0;
  }

  int add(long id, long[] keys) {
    int row = slots.take();
    points.write(row, keys);
    ids[row] = id;
    twins[row] = NONE;
    oldest = arrivals.append(oldest, row);
    size++;
    return row;
  }

  void addTwin(int first, long id, long[] keys) {
    int row = add(id, keys);
    twins[row] = twins[first];
    twins[first] = row;
  }

  /** Removes a row and its twins, writes their ids from {@code at} on, and returns their end. */
  int remove(int first, long[] removedIds, int at) {
    int end = at;
    for (int row = first; row != NONE; row = twins[row]) {
      removedIds[end++] = ids[row];
      oldest = arrivals.remove(oldest, row);
      slots.give(row);
      size--;
    }
    return end;
  }

  public int size() {
    return size;
  }

  /** Returns the row that arrived after this one. The oldest follows {@link #NONE}. */
  public int after(int row) {
    return row == NONE ? oldest : arrivals.next(row);
  }

  public long id(int row) {
    return ids[row];
  }

  public long key(int row, int dimension) {
    return points.key(row, dimension);
  }
}
