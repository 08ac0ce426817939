package io.skyline.internal.key;

/**
 * Finds the cells that may be better than a given key, without turning them into keys.
 *
 * <p>Read as signed integers, the bits of positive doubles rise with their values, and those of
 * negative doubles fall. So whatever the type and direction, the better cells lie either inside or
 * outside one interval {@code [first, last]}. That interval never crosses zero, so a cell lies
 * outside it exactly when {@code cell - first} or {@code last - cell} is negative, even if one
 * overflows.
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

  /** Works as {@link #mark} does for this test and another, in one loop where it can. */
  public void markWith(long[] cells, CellTest other, long[] otherCells, int count, long[] marks) {
    if (last != Long.MAX_VALUE || other.last != Long.MAX_VALUE) {
      mark(cells, count, marks);
      other.mark(otherCells, count, marks);
      return;
    }
    // Only negative cells lie beyond the greatest long, which is the usual end of an interval.
    long from = first;
    long invert = side;
    long otherFrom = other.first;
    long otherInvert = other.side;
    for (int i = 0; i < count; i++) {
      long outside = (cells[i] - from) | cells[i];
      long otherOutside = (otherCells[i] - otherFrom) | otherCells[i];
      marks[i] |= (outside ^ invert) | (otherOutside ^ otherInvert);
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
