package io.skyline.io.internal.write;

import org.jspecify.annotations.Nullable;

/**
 * How a {@link RowWriter} writes. Immutable and thread-safe: each method returns new options.
 *
 * @param rankColumn the name of the added column, or null if there is none
 */
public record WriteOptions(
    OutputFormat format,
    @Nullable String rankColumn,
    boolean escapesFormulas,
    boolean keepsEncoding) {

  /** Returns the options that write the input's columns, unchanged, in UTF-8. */
  public static WriteOptions of(OutputFormat format) {
    return new WriteOptions(format, null, false, false);
  }

  /** Adds a last column for each row's rank. If the name is taken, {@code _2} is appended. */
  public WriteOptions withRankColumn(String name) {
    return new WriteOptions(format, name, escapesFormulas, keepsEncoding);
  }

  /** In delimited text, puts an apostrophe before each cell that a spreadsheet would evaluate. */
  public WriteOptions escapingFormulas() {
    return new WriteOptions(format, rankColumn, true, keepsEncoding);
  }

  /**
   * Gives delimited text the byte-order mark of the input, if it has one, and {@code AS_INPUT} its
   * encoding too, so that the program that saved the input can open the output.
   */
  public WriteOptions keepingEncoding() {
    return new WriteOptions(format, rankColumn, escapesFormulas, true);
  }
}
