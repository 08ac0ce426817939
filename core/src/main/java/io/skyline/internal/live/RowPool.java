package io.skyline.internal.live;

import java.util.Arrays;

/** The rows of a front, in slots that never move, linked in their order of arrival. */
public final class RowPool {
  /** The slot that starts and ends every list, and holds no row. */
  public static final int NONE = 0;

  private final int dimensions;
  private final Slots slots = new Slots(NONE + 1, 1);
  private long[] keys = {};
  private long[] ids = {};
  private int[] earlier = {NONE};
  private int[] later = {NONE};

  /** The next row with the same keys. Only the first of such a chain is in the tree. */
  private int[] twins = {};

  private int size;

  RowPool(int dimensions) {
    this.dimensions = dimensions;
  }

  void grow(int capacity) {
    int length = capacity + 1;
    keys = Arrays.copyOf(keys, length * dimensions);
    ids = Arrays.copyOf(ids, length);
    earlier = Arrays.copyOf(earlier, length);
    later = Arrays.copyOf(later, length);
    twins = Arrays.copyOf(twins, length);
    slots.grow(length);
  }

  void clear() {
    slots.clear();
    earlier[NONE] = NONE;
    later[NONE] = NONE;
    size = 0;
  }

  int add(long id, long[] rowKeys) {
    int row = slots.take();
    System.arraycopy(rowKeys, 0, keys, row * dimensions, dimensions);
    ids[row] = id;
    twins[row] = NONE;
    earlier[row] = earlier[NONE];
    later[row] = NONE;
    later[earlier[NONE]] = row;
    earlier[NONE] = row;
    size++;
    return row;
  }

  void addTwin(int first, long id, long[] rowKeys) {
    int row = add(id, rowKeys);
    twins[row] = twins[first];
    twins[first] = row;
  }

  /** Removes a row and its twins, writes their ids from {@code at} on, and returns their end. */
  int remove(int first, long[] removedIds, int at) {
    int end = at;
    for (int row = first; row != NONE; row = twins[row]) {
      removedIds[end++] = ids[row];
      later[earlier[row]] = later[row];
      earlier[later[row]] = earlier[row];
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
    return later[row];
  }

  public long id(int row) {
    return ids[row];
  }

  public long key(int row, int dimension) {
    return keys[offset(row) + dimension];
  }

  long[] keys() {
    return keys;
  }

  int offset(int row) {
    return row * dimensions;
  }

  boolean hasKeys(int row, long[] rowKeys) {
    return Arrays.equals(keys, offset(row), offset(row) + dimensions, rowKeys, 0, dimensions);
  }
}
