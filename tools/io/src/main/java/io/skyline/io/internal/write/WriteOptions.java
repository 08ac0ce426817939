package io.skyline.io.internal.write;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a {@link RowWriter} writes. Immutable: each method returns new options. A position counts the
 * input's columns from 0, and then the added ones.
 *
 * @param selected the positions to write, in order, or none for all
 * @param fit what a table must fit, or null if it stays whole
 */
public record WriteOptions(
    OutputFormat format,
    List<AddedColumn> added,
    List<Integer> selected,
    @Nullable Fit fit,
    boolean escapesFormulas,
    boolean keepsEncoding) {

  /** A terminal's width, and the positions of the columns that it must show. */
  public record Fit(int width, List<Integer> criteria, List<Integer> groups) {}

  /** Returns the options that write the input's columns, unchanged, in UTF-8. */
  public static WriteOptions of(OutputFormat format) {
    return new WriteOptions(format, List.of(), List.of(), null, false, false);
  }

  /** Adds a last column for each row's rank. */
  public WriteOptions withRankColumn(String name) {
    return adding(List.of(new AddedColumn.Ranks(name)));
  }

  /** Adds last columns. If a name is taken, {@code _2} is appended. */
  public WriteOptions adding(List<AddedColumn> columns) {
    List<AddedColumn> all = new ArrayList<>(added);
    all.addAll(columns);
    return new WriteOptions(format, all, selected, fit, escapesFormulas, keepsEncoding);
  }

  /** Writes only the columns at these positions, in this order. */
  public WriteOptions selecting(List<Integer> positions) {
    return new WriteOptions(format, added, positions, fit, escapesFormulas, keepsEncoding);
  }

  /** Lets a table shorten and drop columns. */
  public WriteOptions fitting(Fit terminal) {
    return new WriteOptions(format, added, selected, terminal, escapesFormulas, keepsEncoding);
  }

  /** In delimited text, puts an apostrophe before each cell that a spreadsheet would evaluate. */
  public WriteOptions escapingFormulas() {
    return new WriteOptions(format, added, selected, fit, true, keepsEncoding);
  }

  /**
   * Gives delimited text the byte-order mark of the input, if it has one, and {@code AS_INPUT} its
   * encoding too, so that the program that saved the input can open the output.
   */
  public WriteOptions keepingEncoding() {
    return new WriteOptions(format, added, selected, fit, escapesFormulas, true);
  }
}
