package io.skyline.offheap.internal.dataset;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.skyline.Column;
import io.skyline.internal.column.Cells;
import io.skyline.offheap.internal.block.BlockWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One column's share of the group that is being collected. */
final class ColumnBuffer {
  private final ColumnDescription field;
  private final BlockWriter output;
  private final long[] cells;
  private final long[] flags;
  private final ByteBuffer lengthPrefix =
      ByteBuffer.allocate(Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
  private long missing;

  ColumnBuffer(Column column, int groupRows, BlockWriter output) {
    this.field = new ColumnDescription(column.name(), column.type(), 0);
    this.output = output;
    this.cells = new long[groupRows];
    this.flags = new long[(int) ColumnDescription.flagWords(groupRows)];
  }

  /** Returns the column's description so far. */
  ColumnDescription field() {
    return new ColumnDescription(field.name(), field.type(), missing);
  }

  /** Takes {@code count} cells of a column that is not text into the slots from {@code at} on. */
  void addCells(Column column, long firstRow, int count, int at, long[] scratch) {
    column.read(firstRow, scratch, count);
    System.arraycopy(scratch, 0, cells, at, count);
    if (!field.hasFlags()) {
      missing += countNotANumber(scratch, count);
    } else if (column.mayHaveMissing()) {
      for (int i = 0; i < count; i++) {
        if (scratch[i] == Cells.MISSING_INTEGER && column.isMissing(firstRow + i)) {
          flags[(at + i) / Long.SIZE] |= 1L << (at + i);
          missing++;
        }
      }
    }
  }

  /** Sends a text to the file at once, ahead of its group, so that no length of text is held. */
  void addText(@Nullable String text, int at) {
    if (text == null) {
      cells[at] = DatasetColumns.NO_TEXT;
      missing++;
      return;
    }
    byte[] utf8 = text.getBytes(UTF_8);
    cells[at] = output.position();
    output.put(lengthPrefix.putInt(0, utf8.length).array());
    output.put(utf8);
  }

  void flush(int rows) {
    output.put(cells, rows);
    output.align();
    if (field.hasFlags()) {
      output.put(flags, (int) ColumnDescription.flagWords(rows));
      output.align();
      Arrays.fill(flags, 0);
    }
  }

  private static int countNotANumber(long[] doubles, int count) {
    int found = 0;
    for (int i = 0; i < count; i++) {
      if (Double.isNaN(Double.longBitsToDouble(doubles[i]))) {
        found++;
      }
    }
    return found;
  }
}
