package io.skyline.offheap.internal.dataset;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.ProgressListener;
import io.skyline.Table;
import io.skyline.offheap.internal.block.BlockWriter;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Collects rows into groups and writes each one when it is full. Not thread-safe. */
public final class GroupWriter {
  /**
   * A group is held on the heap, so it has at most 8 MiB of cells unless the table is very wide.
   */
  private static final int GROUP_CELLS = 1 << 20;

  private static final int MOST_GROUP_ROWS = 1 << 17;
  private static final int FEWEST_GROUP_ROWS = 1 << 7;
  private static final int STEP_ROWS = 2048;

  private final BlockWriter output;
  private final int groupRows;
  private final List<ColumnBuffer> buffers;
  private final int[] textPositions;
  private final long[] scratch = new long[STEP_ROWS];
  private final LongStream.Builder groupOffsets = LongStream.builder();
  private int rowsInGroup;
  private long rowCount;

  public GroupWriter(BlockWriter output, List<Column> columns) {
    int fitting = Integer.highestOneBit(GROUP_CELLS / Math.max(1, columns.size()));
    this.output = output;
    this.groupRows = Math.max(FEWEST_GROUP_ROWS, Math.min(MOST_GROUP_ROWS, fitting));
    this.buffers = columns.stream().map(each -> new ColumnBuffer(each, groupRows, output)).toList();
    this.textPositions =
        IntStream.range(0, columns.size()).filter(i -> isText(columns.get(i))).toArray();
  }

  /** Throws unless the columns have the names and types of the first ones. */
  public void requireSameColumns(List<Column> columns) {
    List<String> expected =
        fields().stream().map(each -> describe(each.name(), each.type())).toList();
    List<String> found = columns.stream().map(each -> describe(each.name(), each.type())).toList();
    if (!found.equals(expected)) {
      throw new IllegalArgumentException(
          "The batch has the columns " + found + ", but the dataset has " + expected + ".");
    }
  }

  /** Adds every row of a table. */
  public void append(Table batch, ProgressListener progress) {
    long total = batch.rowCount();
    for (long row = 0; row < total; ) {
      int count = (int) Math.min(total - row, Math.min(STEP_ROWS, groupRows - rowsInGroup));
      add(batch.columns(), row, count);
      row += count;
      if (rowsInGroup == groupRows) {
        flush();
      }
      progress.update("write", row, total);
    }
  }

  /** Writes the last group and returns the directory of all that was written. */
  public DatasetDirectory finish() {
    if (rowsInGroup > 0) {
      flush();
    }
    int groupShift = Integer.numberOfTrailingZeros(groupRows);
    return new DatasetDirectory(rowCount, groupShift, fields(), groupOffsets.build().toArray());
  }

  private void add(List<Column> columns, long firstRow, int count) {
    for (int position = 0; position < columns.size(); position++) {
      if (!isText(columns.get(position))) {
        buffers
            .get(position)
            .addCells(columns.get(position), firstRow, count, rowsInGroup, scratch);
      }
    }
    // Row by row, so that a row's texts lie together and the file does not depend on batch sizes.
    for (int i = 0; i < count && textPositions.length > 0; i++) {
      for (int position : textPositions) {
        buffers.get(position).addText(columns.get(position).text(firstRow + i), rowsInGroup + i);
      }
    }
    rowsInGroup += count;
    rowCount += count;
  }

  private void flush() {
    groupOffsets.add(output.align());
    for (ColumnBuffer buffer : buffers) {
      buffer.flush(rowsInGroup);
    }
    rowsInGroup = 0;
  }

  private List<ColumnDescription> fields() {
    return buffers.stream().map(ColumnBuffer::field).toList();
  }

  private static String describe(String name, ColumnType type) {
    return name + " " + type;
  }

  private static boolean isText(Column column) {
    return column.type() == ColumnType.TEXT;
  }
}
