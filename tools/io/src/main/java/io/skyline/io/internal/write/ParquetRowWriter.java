package io.skyline.io.internal.write;

import io.skyline.io.ColumnRequest;
import io.skyline.io.InputFormat;
import io.skyline.io.TableFile;
import io.skyline.io.internal.parquet.write.ParquetWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes Parquet: the stored values of a Parquet input, or the typed columns of any other. */
record ParquetRowWriter(ParquetWriter parquet, OutputStream out) implements RowWriter {
  static RowWriter open(TableFile file, @Nullable String rank, OutputStream out)
      throws IOException {
    if (file.format() == InputFormat.PARQUET) {
      return new ParquetRowWriter(ParquetWriter.copying(file.rows(), rank, out), out);
    }
    List<ColumnRequest> all =
        IntStream.range(0, file.columnNames().size()).mapToObj(ColumnRequest::inferred).toList();
    return new ParquetRowWriter(ParquetWriter.of(file.load(all), rank, out), out);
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
