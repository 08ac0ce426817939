package io.skyline.offheap.internal.dataset;

import java.util.Objects;
import java.util.function.LongUnaryOperator;

/** Maps the rows of one column to the offsets of their cells. Only the last group may be short. */
final class ColumnLayout implements LongUnaryOperator {
  private final long[] groupOffsets;
  private final long rowCount;
  private final int groupShift;
  private final long groupRows;
  private final long lastGroupRows;
  private final long startInGroup;
  private final long startInLastGroup;

  ColumnLayout(DatasetDirectory directory, long startInGroup, long startInLastGroup) {
    this.groupOffsets = directory.groupOffsets;
    this.rowCount = directory.rowCount();
    this.groupShift = directory.groupShift;
    this.groupRows = 1L << groupShift;
    this.lastGroupRows = directory.lastGroupRows();
    this.startInGroup = startInGroup;
    this.startInLastGroup = startInLastGroup;
  }

  /** Returns the offset of a row's cell. */
  @Override
  public long applyAsLong(long row) {
    return start(group(row)) + rowInGroup(row) * Long.BYTES;
  }

  /** Returns the offset of the word with a row's missing flag. */
  long flagOffset(long row) {
    int group = group(row);
    long cellBytes = ColumnDescription.cellBytes(isLast(group) ? lastGroupRows : groupRows);
    return start(group) + cellBytes + rowInGroup(row) / Long.SIZE * Long.BYTES;
  }

  /** Returns how many cells are adjacent from this row's on, if the table is long enough. */
  long adjacentRows(long row) {
    return groupRows - rowInGroup(row);
  }

  long rowInGroup(long row) {
    return row & (groupRows - 1);
  }

  private int group(long row) {
    return (int) (Objects.checkIndex(row, rowCount) >>> groupShift);
  }

  private long start(int group) {
    return groupOffsets[group] + (isLast(group) ? startInLastGroup : startInGroup);
  }

  private boolean isLast(int group) {
    return group == groupOffsets.length - 1;
  }
}
