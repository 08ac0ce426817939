package io.skyline.spark.internal.point;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.Consumer;

/** Distinct points, numbered in the order added, with all keys in one array. Not thread-safe. */
public final class PointSet implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int FIRST_CAPACITY = 16;
  private static final int TABLE_SEED = 1;
  private static final int BOOKKEEPING_BYTES = 28;

  private final KeyLayout layout;
  private final int width;
  private long[] words;
  private Group[] groups = new Group[FIRST_CAPACITY];

  /**
   * An open-addressed table, at most half full. A slot has a point's hash above its number plus
   * one, so that probing and growing seldom touch the points themselves.
   */
  private long[] slots = new long[2 * FIRST_CAPACITY];

  private int size;
  private long heapBytes;

  public PointSet(KeyLayout layout) {
    this.layout = layout;
    this.width = layout.width();
    this.words = new long[FIRST_CAPACITY * width];
  }

  public KeyLayout layout() {
    return layout;
  }

  public int size() {
    return size;
  }

  /** Returns about how much of the heap the points take. */
  public long heapBytes() {
    return heapBytes;
  }

  /** Returns the keys of all points, one point after another. An {@link #add} may replace it. */
  public long[] words() {
    return words;
  }

  /** Returns where a point starts in {@link #words}. */
  public int offset(int index) {
    return index * width;
  }

  public long word(int index, int word) {
    return words[index * width + word];
  }

  public Group group(int index) {
    return groups[index];
  }

  /** Overwrites {@code into} with a point, and returns it. */
  public Point get(int index, Point into) {
    System.arraycopy(words, offset(index), into.words(), 0, width);
    into.setGroup(groups[index]);
    return into;
  }

  /** Shows each point to the action, which must not keep it. */
  public void forEach(Consumer<Point> action) {
    Point point = new Point(layout);
    for (int index = 0; index < size; index++) {
      action.accept(get(index, point));
    }
  }

  /** Returns the number of an equal point, or -1. */
  public int indexOf(Point point) {
    return numberIn(slots[slotOf(point, hashOf(point))]);
  }

  /** Adds a copy of the point unless the set has it, and returns its number. */
  public int add(Point point) {
    int hash = hashOf(point);
    int slot = slotOf(point, hash);
    if (slots[slot] != 0) {
      return numberIn(slots[slot]);
    }
    if (size == groups.length) {
      groups = Arrays.copyOf(groups, size + size / 2);
      words = Arrays.copyOf(words, Math.multiplyExact(groups.length, width));
    }
    System.arraycopy(point.words(), 0, words, offset(size), width);
    groups[size] = point.group();
    heapBytes += (long) width * Long.BYTES + BOOKKEEPING_BYTES + point.group().heapBytes();
    size++;
    slots[slot] = (long) hash << Integer.SIZE | size;
    if (size > slots.length / 2) {
      growTable();
    }
    return size - 1;
  }

  private void growTable() {
    long[] old = slots;
    slots = new long[old.length * 2];
    int mask = slots.length - 1;
    for (long entry : old) {
      if (entry != 0) {
        int slot = hashIn(entry) & mask;
        while (slots[slot] != 0) {
          slot = (slot + 1) & mask;
        }
        slots[slot] = entry;
      }
    }
  }

  private int slotOf(Point point, int hash) {
    int mask = slots.length - 1;
    int slot = hash & mask;
    while (slots[slot] != 0
        && !(hashIn(slots[slot]) == hash && holds(numberIn(slots[slot]), point))) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private static int hashOf(Point point) {
    return (int) point.hash(TABLE_SEED);
  }

  private static int hashIn(long entry) {
    return (int) (entry >> Integer.SIZE);
  }

  private static int numberIn(long entry) {
    return (int) entry - 1;
  }

  private boolean holds(int index, Point point) {
    return Arrays.equals(words, offset(index), offset(index + 1), point.words(), 0, width)
        && groups[index].equals(point.group());
  }
}
