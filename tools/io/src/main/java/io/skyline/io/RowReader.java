package io.skyline.io;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads whole rows of a {@link TableFile} back, for printing. Rows may be asked for in any order;
 * ascending order is the fastest. It holds until its file is closed.
 *
 * <p>Not thread-safe. Its methods throw {@link InputException} if the file can no longer be read.
 */
public interface RowReader {
  /**
   * Returns one cell per column. Those of a text file are as typed, without their quotes. A cell is
   * null where the row has none: past the end of a short row, or a null of a typed format.
   */
  List<@Nullable String> cells(long row);

  /**
   * Returns the row exactly as the text file has it, quotes included, in UTF-8 and without its line
   * end; or null if the format is not text. A delimited row is cut or padded to one field per
   * column, and is null if the file has {@linkplain TableFile#let computed columns}.
   */
  default byte @Nullable [] source(long row) {
    return null;
  }

  /** Returns the header line as {@link #source} would, or null if the file has no such line. */
  default byte @Nullable [] headerSource() {
    return null;
  }
}
