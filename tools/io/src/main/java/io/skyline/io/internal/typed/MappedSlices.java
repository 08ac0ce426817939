package io.skyline.io.internal.typed;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.Table;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.table.Reading;
import io.skyline.io.internal.value.Floats;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The slices of columns that can be read at any row, as those of a mapped file can. */
final class MappedSlices extends TypedSlices {
  private final Table table;
  private final int sliceRows;

  MappedSlices(Table table, Reading reading, SourceContext context) {
    super(reading, table.rowCount(), context);
    this.table = table;
    sliceRows = context.tuning().sliceRows;
  }

  @Override
  protected long endOfSlice(long firstRow) {
    return firstRow + sliceRows;
  }

  @Override
  protected Steps open(long firstRow) {
    return new Steps() {
      private long next = firstRow;

      @Override
      public Table read(int rows) {
        List<Column> columns = new ArrayList<>();
        for (Column column : table.columns()) {
          columns.add(new Shifted(column, next));
        }
        next += rows;
        return Table.of(rows, columns);
      }
    };
  }

  private record Shifted(Column column, long first) implements Column, Floats.Widened {
    @Override
    public String name() {
      return column.name();
    }

    @Override
    public ColumnType type() {
      return column.type();
    }

    @Override
    public long cell(long row) {
      return column.cell(first + row);
    }

    @Override
    public void read(long firstRow, long[] cells, int count) {
      column.read(first + firstRow, cells, count);
    }

    @Override
    public boolean isMissing(long row) {
      return column.isMissing(first + row);
    }

    @Override
    public boolean mayHaveMissing() {
      return column.mayHaveMissing();
    }

    @Override
    public @Nullable String text(long row) {
      return column.text(first + row);
    }

    @Override
    public boolean holdsFloats() {
      return Floats.isSingle(column);
    }
  }
}
