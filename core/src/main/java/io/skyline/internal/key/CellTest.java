package io.skyline.internal.key;

/**
 * Finds the cells that may be better than a given key, without turning them into keys. Whatever the
 * type and direction, those lie inside or outside one interval of less than half the 64-bit circle.
 */
public final class CellTest {
  private static final long INSIDE = -1;
  private static final long OUTSIDE = 0;

  private long first;
  private long last;
  private long side;

  /** Aims it at the cells that {@link Binding#readCellsAndAdmit} leaves for a dimension. */
  public void aimAt(Dimension dimension, long key) {
    if (!dimension.defersKeys()) {
      if (key >= 0) {
        aim(OUTSIDE, key, Long.MAX_VALUE);
      } else {
        aim(INSIDE, Long.MIN_VALUE, key - 1);
      }
    } else if (key > Keys.INFINITY_BITS || (key >= 0 && !dimension.isMaximized())) {
      aim(OUTSIDE, key, Long.MAX_VALUE);
    } else if (!dimension.isMaximized()) {
      aim(INSIDE, negativeBits(key) + 1, -1);
    } else if (~key < 0) {
      aim(OUTSIDE, negativeBits(~key), -1);
    } else {
      aim(INSIDE, ~key + 1, Long.MAX_VALUE);
    }
  }

  /** Makes the mark of each such cell negative. The JIT vectorizes this loop. */
  public void mark(long[] cells, int count, long[] marks) {
    long from = first;
    long to = last;
    long invert = side;
    for (int i = 0; i < count; i++) {
      marks[i] |= ((cells[i] - from) | (to - cells[i])) ^ invert;
    }
  }

  private void aim(long side, long first, long last) {
    this.side = side;
    this.first = first;
    this.last = last;
  }

  private static long negativeBits(long ascendingKey) {
    return -ascendingKey | Long.MIN_VALUE;
  }
}
