package io.skyline.io.internal.markdown;

import io.skyline.io.internal.text.RowCursor;
import java.util.List;

/** Where one table is in a text. {@link TableFinder} fills it in. */
final class MarkdownTable {
  /** The nearest heading above it, or nothing. */
  final String heading;

  final long headerStart;
  final long ruleStart;

  /** The cells of the header, with their markup. */
  final List<String> header;

  /** The number of cells in the rule. */
  final int ruleWidth;

  /** The offset past its last row. */
  long end;

  /** A later line that starts as a row does but is in no table, or {@link RowCursor#NONE}. */
  long strayRow = RowCursor.NONE;

  MarkdownTable(
      String heading, long headerStart, long ruleStart, List<String> header, int ruleWidth) {
    this.heading = heading;
    this.headerStart = headerStart;
    this.ruleStart = ruleStart;
    this.header = header;
    this.ruleWidth = ruleWidth;
  }
}
