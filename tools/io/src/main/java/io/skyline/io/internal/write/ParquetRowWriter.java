package io.skyline.io.internal.write;

import io.skyline.Column;
import io.skyline.io.internal.files.FileSet;
import io.skyline.io.internal.files.PartRows;
import io.skyline.io.internal.parquet.ParquetRows;
import io.skyline.io.internal.parquet.ParquetSource;
import io.skyline.io.internal.parquet.file.ParquetField;
import io.skyline.io.internal.parquet.write.OutputColumn;
import io.skyline.io.internal.parquet.write.ParquetWriter;
import io.skyline.io.internal.table.FileRows;
import io.skyline.io.internal.table.TableSource;
import io.skyline.io.internal.typed.UniqueNames;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongFunction;

/** Writes Parquet: the stored values of Parquet files with one schema, or else typed columns. */
record ParquetRowWriter(ParquetWriter parquet, OutputStream out) implements RowWriter {
  static RowWriter open(FileRows rows, Layout layout, OutputStream out) throws IOException {
    TableSource source = rows.table().source();
    List<ParquetField> stored =
        commonSchema(source instanceof FileSet set ? set.sources() : List.of(source));
    Map<Integer, Column> typed = layout.loadTyped(rows, stored.size());
    List<String> names = UniqueNames.of(layout.allNames());
    LongFunction<ParquetRows> files =
        row ->
            (ParquetRows)
                (rows.reader() instanceof PartRows parts ? parts.readerOf(row) : rows.reader());
    List<OutputColumn> columns = new ArrayList<>();
    for (int position : layout.positions()) {
      AddedColumn added = layout.addedAt(position);
      String name = names.get(position);
      if (added != null) {
        columns.add(OutputColumn.computed(name, added.type(), added::isMissing, added::cell));
      } else if (position < stored.size()) {
        columns.add(OutputColumn.copyOf(stored.get(position), files));
      } else {
        columns.add(OutputColumn.of(name, Objects.requireNonNull(typed.get(position))));
      }
    }
    return new ParquetRowWriter(new ParquetWriter(columns, out), out);
  }

  /** Returns no fields unless all the sources are Parquet, and have the same. */
  private static List<ParquetField> commonSchema(List<TableSource> sources) {
    List<ParquetField> common = List.of();
    for (TableSource source : sources) {
      if (!(source instanceof ParquetSource parquet)
          || (!common.isEmpty() && !common.equals(parquet.fields()))) {
        return List.of();
      }
      common = parquet.fields();
    }
    return common;
  }

  @Override
  public void write(long row, long rank) throws IOException {
    parquet.write(row, rank);
  }

  /** Leaves a row group open, because no reader can use it before the footer. */
  @Override
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public void finish() throws IOException {
    parquet.finish();
    flush();
  }
}
