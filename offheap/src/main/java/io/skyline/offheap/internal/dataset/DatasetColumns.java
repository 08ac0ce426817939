package io.skyline.offheap.internal.dataset;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.Memory;
import io.skyline.internal.column.Cells;
import io.skyline.internal.column.CountedColumn;
import io.skyline.offheap.internal.block.BlockFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The columns of a dataset, read in place from its file. */
public final class DatasetColumns {
  /** The cell of a missing text. Any other is the offset of a 4-byte length and the UTF-8. */
  static final long NO_TEXT = 0;

  private DatasetColumns() {}

  /** Returns the columns, each with the stored index of its position if there is one. */
  public static List<Column> of(
      BlockFile file, DatasetDirectory directory, IntFunction<@Nullable Memory> indexes) {
    List<Column> columns = new ArrayList<>();
    long startInGroup = 0;
    long startInLastGroup = 0;
    for (ColumnDescription field : directory.fields()) {
      ColumnLayout layout = new ColumnLayout(directory, startInGroup, startInLastGroup);
      columns.add(
          field.type() == ColumnType.TEXT
              ? new Texts(field, file, layout)
              : new Numbers(
                  field, file, layout, directory.rowCount(), indexes.apply(columns.size())));
      startInGroup += field.bytesFor(1L << directory.groupShift);
      startInLastGroup += field.bytesFor(directory.lastGroupRows());
    }
    return List.copyOf(columns);
  }

  private interface Described extends CountedColumn {
    ColumnDescription field();

    @Override
    default long missingCount() {
      return field().missing();
    }

    @Override
    default String name() {
      return field().name();
    }

    @Override
    default ColumnType type() {
      return field().type();
    }

    @Override
    default boolean mayHaveMissing() {
      return field().missing() > 0;
    }
  }

  private record Numbers(
      ColumnDescription field,
      BlockFile file,
      ColumnLayout layout,
      long rowCount,
      @Nullable Memory index)
      implements Described {
    @Override
    public long cell(long row) {
      return file.word(layout.applyAsLong(row));
    }

    @Override
    public void read(long firstRow, long[] cells, int count) {
      Objects.checkFromIndexSize(firstRow, count, rowCount);
      for (int done = 0; done < count; ) {
        long row = firstRow + done;
        int run = (int) Math.min(count - done, layout.adjacentRows(row));
        file.read(layout.applyAsLong(row), cells, done, run);
        done += run;
      }
    }

    @Override
    public void gather(long[] rows, long[] cells, int count) {
      file.gather(rows, layout, cells, count);
    }

    @Override
    public boolean isMissing(long row) {
      long cell = cell(row);
      if (!field.hasFlags()) {
        return Double.isNaN(Double.longBitsToDouble(cell));
      }
      return cell == Cells.MISSING_INTEGER
          && (file.word(layout.flagOffset(row)) & (1L << layout.rowInGroup(row))) != 0;
    }
  }

  private record Texts(ColumnDescription field, BlockFile file, ColumnLayout layout)
      implements Described {
    @Override
    public long cell(long row) {
      throw new UnsupportedOperationException("A text column has no cells.");
    }

    @Override
    public boolean isMissing(long row) {
      return file.word(layout.applyAsLong(row)) == NO_TEXT;
    }

    @Override
    public @Nullable String text(long row) {
      long offset = file.word(layout.applyAsLong(row));
      if (offset == NO_TEXT) {
        return null;
      }
      ByteBuffer prefix = ByteBuffer.wrap(file.bytes(offset, Integer.BYTES));
      int length = prefix.order(ByteOrder.LITTLE_ENDIAN).getInt();
      return new String(file.bytes(offset + Integer.BYTES, length), UTF_8);
    }
  }
}
