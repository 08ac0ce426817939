package io.skyline.io.internal.parquet.write;

import io.skyline.io.internal.parquet.file.ParquetField;
import io.skyline.io.internal.parquet.file.Schema;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.parquet.format.SchemaElement;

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

  public ParquetWriter(List<OutputColumn> columns, OutputStream out) throws IOException {
    this.columns = columns;
    pages = new PageWriter(out);
    schema.add(new SchemaElement("schema").setNum_children(columns.size()));
    columns.forEach(column -> schema.addAll(column.schema()));
    fields = Schema.columns(schema);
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
