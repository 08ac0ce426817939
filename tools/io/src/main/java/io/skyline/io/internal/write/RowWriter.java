package io.skyline.io.internal.write;

import io.skyline.RowSet;
import io.skyline.io.InputException;
import io.skyline.io.TableFile;
import io.skyline.io.internal.table.FileRows;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes chosen rows of a {@link TableFile}, whole, to a stream that it never closes. Its memory
 * does not grow with the number of rows. The output is complete only after {@link #finish}.
 *
 * <p>Not thread-safe. Methods throw {@link InputException} if the input can no longer be read.
 */
public interface RowWriter extends Flushable {
  /** Returns a writer of the file's rows. The file must stay open until the writer is finished. */
  static RowWriter open(TableFile file, OutputStream out, WriteOptions options) throws IOException {
    return Writers.open(file, (FileRows) file.rows(), out, options);
  }

  /** Returns a writer of only some rows, in any order, which spares it reading the others. */
  static RowWriter open(TableFile file, RowSet among, OutputStream out, WriteOptions options)
      throws IOException {
    return Writers.open(file, (FileRows) file.rows(among), out, options);
  }

  /** Shows the writer the rows to come, or a sample of them, so that it can fit its columns. */
  default void expect(RowSet rows) {}

  /** Writes one row. The added columns may show its rank. */
  void write(long row, long rank) throws IOException;

  /** Writes whatever ends the format, and flushes. */
  default void finish() throws IOException {
    flush();
  }

  /** Returns a sentence on what it has shortened or dropped, or null if it wrote everything. */
  default @Nullable String omissions() {
    return null;
  }
}
