package io.skyline.io.internal.write;

import io.skyline.Column;
import io.skyline.io.internal.files.FileSet;
import io.skyline.io.internal.files.PartRows;
import io.skyline.io.internal.parquet.ParquetRows;
import io.skyline.io.internal.parquet.ParquetSource;
import io.skyline.io.internal.parquet.file.ParquetField;
import io.skyline.io.internal.parquet.write.ParquetWriter;
import io.skyline.io.internal.table.FileRows;
import io.skyline.io.internal.table.TableSource;
import io.skyline.io.internal.typed.UniqueNames;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** Writes Parquet: the stored values of Parquet files with one schema, or else typed columns. */
record ParquetRowWriter(ParquetWriter parquet, OutputStream out) implements RowWriter {
  static RowWriter open(FileRows rows, @Nullable String rank, OutputStream out) throws IOException {
    TableSource source = rows.table().source();
    List<ParquetField> fields =
        commonSchema(source instanceof FileSet set ? set.sources() : List.of(source));
    if (fields == null) {
      return new ParquetRowWriter(
          ParquetWriter.of(UniqueNames.apply(rows.typedFrom(0)), rank, out), out);
    }
    List<Column> added =
        fields.size() == source.columnNames().size()
            ? List.of()
            : rows.typedFrom(fields.size()).columns();
    LongFunction<ParquetRows> files =
        row ->
            (ParquetRows)
                (rows.reader() instanceof PartRows parts ? parts.readerOf(row) : rows.reader());
    return new ParquetRowWriter(ParquetWriter.copying(fields, files, added, rank, out), out);
  }

  private static @Nullable List<ParquetField> commonSchema(List<TableSource> sources) {
    List<ParquetField> common = null;
    for (TableSource source : sources) {
      if (!(source instanceof ParquetSource parquet)
          || (common != null && !common.equals(parquet.fields()))) {
        return null;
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
