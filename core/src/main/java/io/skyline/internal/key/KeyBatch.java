package io.skyline.internal.key;

import io.skyline.Column;
import io.skyline.internal.runtime.Scratch;

/**
 * The keys of a few rows, one array per dimension, and the places of those still <em>picked</em>.
 * Each stage of a scan narrows the picks, and leaves them ascending.
 */
public final class KeyBatch {
  /** Few enough that a column of them stays in the first-level cache between two loops. */
  public static final int SCAN_ROWS = 1024;

  /**
   * Where a pass does little but read, longer runs of each column keep the memory's prefetcher
   * ahead.
   */
  public static final int SIFT_ROWS = 4 * SCAN_ROWS;

  private long[][] keys = new long[0][];
  private long[] ids = new long[0];
  private int[] everyPlace = new int[0];
  private int[] picks = new int[0];
  private int dims;
  private int size;
  private int picked;
  private boolean consecutive;
  private long firstId;

  /** Selects consecutive rows, all picked. */
  public void selectRange(int dims, long firstId, int count) {
    reserve(dims, count);
    this.firstId = firstId;
    consecutive = true;
    pickAll(count);
  }

  /** Returns room for {@code most} row ids, to be filled before {@link #selectIds}. */
  public long[] idsToFill(int dims, int most) {
    reserve(dims, most);
    return ids;
  }

  /** Selects the rows whose ids were filled in, all picked. */
  public void selectIds(int count) {
    consecutive = false;
    pickAll(count);
  }

  public int dims() {
    return dims;
  }

  public int size() {
    return size;
  }

  public long rowId(int place) {
    return consecutive ? firstId + place : ids[place];
  }

  public long[] keys(int dim) {
    return keys[dim];
  }

  /** Returns the ids that were filled in, by place. */
  public long[] ids() {
    return ids;
  }

  public int[] picks() {
    return picks;
  }

  public int picked() {
    return picked;
  }

  /** Keeps the first {@code count} picks, after the caller has moved them to the front. */
  public void keepPicks(int count) {
    picked = count;
  }

  /** Moves the keys of pick {@code k} to place {@code k}. Picks and ids do not change. */
  public void packKeys() {
    for (int dim = 0; picked < size && dim < dims; dim++) {
      pack(keys[dim], picks, picked);
    }
  }

  /**
   * Of picks whose keys are packed, keeps those whose numbers are listed, and packs their keys
   * again.
   */
  public void keepPacked(int[] kept, int count) {
    for (int dim = 0; dim < dims; dim++) {
      pack(keys[dim], kept, count);
    }
    for (int k = 0; k < count; k++) {
      picks[k] = picks[kept[k]];
    }
    picked = count;
  }

  private static void pack(long[] column, int[] picks, int picked) {
    for (int k = 0; k < picked; k++) {
      column[k] = column[picks[k]];
    }
  }

  /** Reads a column's cells for every selected row, picked or not. */
  public void readCells(Column column, long[] cells) {
    if (consecutive) {
      column.read(firstId, cells, size);
    } else {
      column.gather(ids, cells, size);
    }
  }

  private void pickAll(int count) {
    size = count;
    picked = count;
    System.arraycopy(everyPlace, 0, picks, 0, count);
  }

  private void reserve(int dims, int count) {
    this.dims = dims;
    if (count <= ids.length && dims <= keys.length) {
      return;
    }
    int capacity = Math.max(ids.length, Scratch.roomFor(count));
    keys = new long[Math.max(dims, keys.length)][capacity];
    ids = new long[capacity];
    picks = new int[capacity];
    everyPlace = new int[capacity];
    for (int place = 0; place < capacity; place++) {
      everyPlace[place] = place;
    }
  }
}
