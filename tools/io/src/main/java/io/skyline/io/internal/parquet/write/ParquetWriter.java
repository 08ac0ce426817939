package io.skyline.io.internal.parquet.write;

import io.skyline.Column;
import io.skyline.Table;
import io.skyline.io.internal.parquet.ParquetRows;
import io.skyline.io.internal.parquet.file.ParquetField;
import io.skyline.io.internal.parquet.file.Schema;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import org.apache.parquet.format.SchemaElement;
import org.jspecify.annotations.Nullable;

/** Collects the ids of a row group's rows, and then fetches their values leaf by leaf. */
public final class ParquetWriter {
  private static final int GROUP_ROWS = 1 << 17;

  private final PageWriter pages;
  private final List<OutputColumn> columns;
  private final List<SchemaElement> schema = new ArrayList<>();
  private final List<ParquetField> fields;
  private final long[] rows = new long[GROUP_ROWS];
  private final long[] ranks = new long[GROUP_ROWS];
  private int pending;

  private ParquetWriter(List<OutputColumn> input, @Nullable String rank, OutputStream out)
      throws IOException {
    columns = new ArrayList<>(input);
    if (rank != null) {
      columns.add(OutputColumn.ofRanks(rank));
    }
    pages = new PageWriter(out);
    schema.add(new SchemaElement("schema").setNum_children(columns.size()));
    columns.forEach(column -> schema.addAll(column.schema()));
    fields = Schema.columns(schema);
  }

  /** Returns a writer of a table's columns, and of the ranks if their column has a name. */
  public static ParquetWriter of(Table table, @Nullable String rank, OutputStream out)
      throws IOException {
    return new ParquetWriter(table.columns().stream().map(OutputColumn::of).toList(), rank, out);
  }

  /**
   * Returns a writer that copies the columns of Parquet files, with their types, as stored, and
   * then adds those of a table.
   *
   * @param files gives the reader of the file that has a row
   */
  public static ParquetWriter copying(
      List<ParquetField> fields,
      LongFunction<ParquetRows> files,
      List<Column> added,
      @Nullable String rank,
      OutputStream out)
      throws IOException {
    List<OutputColumn> columns = new ArrayList<>();
    fields.forEach(field -> columns.add(OutputColumn.copyOf(field, files)));
    added.forEach(column -> columns.add(OutputColumn.of(column)));
    return new ParquetWriter(columns, rank, out);
  }

  public void write(long row, long rank) throws IOException {
    rows[pending] = row;
    ranks[pending++] = rank;
    if (pending == GROUP_ROWS) {
      writeGroup();
    }
  }

  /** Writes the last row group and the footer. */
  public void finish() throws IOException {
    if (pending > 0) {
      writeGroup();
    }
    pages.writeFooter(schema);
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
