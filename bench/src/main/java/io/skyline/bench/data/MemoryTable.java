package io.skyline.bench.data;

import io.skyline.Allocator;
import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.Memory;
import io.skyline.Table;
import java.util.ArrayList;
import java.util.List;

/** A copy of a table's numeric columns in an allocator's memory, which closing releases. */
public final class MemoryTable implements Table, AutoCloseable {
  private static final int BATCH_ROWS = 8192;

  private final long rowCount;
  private final List<Column> columns = new ArrayList<>();
  private final List<Memory> owned = new ArrayList<>();

  /** Copies a table that has neither text nor missing integers. */
  public MemoryTable(Table source, Allocator allocator) {
    rowCount = source.rowCount();
    long[] batch = new long[BATCH_ROWS];
    for (Column column : source.columns()) {
      Memory cells = allocator.allocate(rowCount);
      owned.add(cells);
      for (long first = 0; first < rowCount; first += BATCH_ROWS) {
        int count = (int) Math.min(BATCH_ROWS, rowCount - first);
        column.read(first, batch, count);
        cells.write(first, batch, 0, count);
      }
      columns.add(new MemoryColumn(column.name(), column.type(), cells));
    }
  }

  @Override
  public long rowCount() {
    return rowCount;
  }

  @Override
  public List<Column> columns() {
    return columns;
  }

  @Override
  public void close() {
    owned.forEach(Memory::close);
  }

  private record MemoryColumn(String name, ColumnType type, Memory memory) implements Column {
    @Override
    public boolean mayHaveMissing() {
      return type == ColumnType.DOUBLE;
    }

    @Override
    public long cell(long row) {
      return memory.get(row);
    }

    @Override
    public void read(long firstRow, long[] cells, int count) {
      memory.read(firstRow, cells, 0, count);
    }
  }
}
