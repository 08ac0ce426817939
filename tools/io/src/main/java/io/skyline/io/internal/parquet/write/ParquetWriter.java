package io.skyline.io.internal.parquet.write;

import io.skyline.Column;
import io.skyline.io.ColumnRequest;
import io.skyline.io.InputFormat;
import io.skyline.io.TableFile;
import io.skyline.io.internal.parquet.ParquetRows;
import io.skyline.io.internal.parquet.file.ParquetField;
import io.skyline.io.internal.parquet.file.Schema;
import io.skyline.io.internal.write.RowWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.parquet.format.SchemaElement;
import org.jspecify.annotations.Nullable;

/** Collects the ids of a row group's rows, and then fetches their values leaf by leaf. */
public final class ParquetWriter implements RowWriter {
  private static final int GROUP_ROWS = 1 << 17;

  private final OutputStream out;
  private final PageWriter pages;
  private final List<OutputColumn> columns;
  private final List<SchemaElement> schema = new ArrayList<>();
  private final List<ParquetField> fields;
  private final long[] rows = new long[GROUP_ROWS];
  private final long[] ranks = new long[GROUP_ROWS];
  private int pending;

  private ParquetWriter(List<OutputColumn> columns, OutputStream out) throws IOException {
    this.out = out;
    this.columns = columns;
    pages = new PageWriter(out);
    schema.add(new SchemaElement("schema").setNum_children(columns.size()));
    columns.forEach(column -> schema.addAll(column.schema()));
    fields = Schema.columns(schema);
  }

  /** Returns a writer of the file's columns, and of the ranks if their column has a name. */
  public static RowWriter open(TableFile file, @Nullable String rank, OutputStream out)
      throws IOException {
    List<OutputColumn> columns = new ArrayList<>();
    if (file.format() == InputFormat.PARQUET) {
      ParquetRows stored = (ParquetRows) file.rows();
      stored.footer().columns().forEach(field -> columns.add(OutputColumn.copyOf(field, stored)));
    } else {
      List<ColumnRequest> all =
          IntStream.range(0, file.columnNames().size()).mapToObj(ColumnRequest::inferred).toList();
      for (Column column : file.load(all).columns()) {
        columns.add(OutputColumn.of(column));
      }
    }
    if (rank != null) {
      columns.add(OutputColumn.ofRanks(rank));
    }
    return new ParquetWriter(columns, out);
  }

  @Override
  public void write(long row, long rank) throws IOException {
    rows[pending] = row;
    ranks[pending++] = rank;
    if (pending == GROUP_ROWS) {
      writeGroup();
    }
  }

  /** Leaves a row group open, because no reader can use it before the footer. */
  @Override
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public void finish() throws IOException {
    if (pending > 0) {
      writeGroup();
    }
    pages.writeFooter(schema);
    flush();
  }

  private void writeGroup() throws IOException {
    for (int i = 0; i < columns.size(); i++) {
      for (ParquetField leaf : fields.get(i).leaves()) {
        writeChunk(leaf, columns.get(i).values());
      }
    }
    pages.endGroup(pending);
    pending = 0;
  }

  private void writeChunk(ParquetField leaf, OutputColumn.Values values) throws IOException {
    pages.startChunk(leaf);
    for (int next = 0; next < pending; ) {
      Page page = new Page(leaf);
      for (; next < pending && !page.isFull(); next++) {
        values.add(leaf, rows[next], ranks[next], page);
      }
      pages.writePage(page);
    }
  }
}
