package io.skyline.io.internal.markdown;

import io.skyline.io.InputFormat;
import io.skyline.io.internal.source.Limits;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.table.TableSource;
import io.skyline.io.internal.text.MalformedTextException;
import io.skyline.io.internal.text.RowCursor;
import io.skyline.io.internal.text.Text;
import io.skyline.io.internal.text.TextSource;
import io.skyline.io.internal.value.Conventions;
import io.skyline.io.internal.value.Spellings;
import io.skyline.io.internal.value.ValueParser;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** One table of a Markdown text. */
final class MarkdownSource extends TextSource {
  private static final int SAMPLE_ROWS = 100;
  private static final int SAMPLE_BYTES = 1 << 17;

  private final MarkdownTable table;
  private final List<String> names = new ArrayList<>();

  private MarkdownSource(
      Text text, MarkdownTable table, Conventions conventions, SourceContext context) {
    super(text, conventions, context);
    this.table = table;
    for (String cell : table.header) {
      names.add(
          hasHeader()
              ? Spellings.clean(Markup.stripName(cell))
              : Integer.toString(names.size() + 1));
    }
  }

  static TableSource open(Text text, SourceContext context) {
    Conventions conventions = Conventions.of(context.options());
    try {
      TableFinder finder =
          new TableFinder(text, context.tuning().sliceBytes, new ValueParser(conventions));
      MarkdownTable table = TableChoice.choose(finder, text, context);
      checkHeader(table);
      if (table.strayRow != RowCursor.NONE) {
        context.notice(
            text.describe(table.strayRow)
                + " looks like a row, but was not read, as the table ends above it. If it is a row,"
                + " remove the lines in between.");
      }
      // People write 1,234 for thousands, as they do in a file with commas.
      return new MarkdownSource(
          text, table, conventions.forDelimited(',', firstRows(text, table)), context);
    } catch (MalformedTextException fault) {
      throw text.error(fault);
    }
  }

  private static void checkHeader(MarkdownTable table) {
    if (table.header.size() > Limits.COLUMNS) {
      throw MalformedTextException.pastLimit(
          table.headerStart,
          "the header has more cells than the limit of %d columns. Keep only those that you need."
              .formatted(Limits.COLUMNS));
    }
    if (table.header.size() != table.ruleWidth) {
      throw new MalformedTextException(
          table.headerStart,
          ("the header has %d cells, but the rule below it has %d. Give both one cell for each"
                  + " column, and write a pipe inside a name as \\|.")
              .formatted(table.header.size(), table.ruleWidth));
    }
  }

  private static List<List<String>> firstRows(Text text, MarkdownTable table) {
    RowCursor cursor = new MarkdownCursor(text, table, SMALL_READ);
    cursor.seek(table.ruleStart);
    List<List<String>> rows = new ArrayList<>();
    while (rows.size() < SAMPLE_ROWS && cursor.next(table.ruleStart + SAMPLE_BYTES)) {
      List<String> row = new ArrayList<>();
      for (String cell : cursor.cells()) {
        row.add(cell == null ? "" : cell);
      }
      rows.add(row);
    }
    return rows;
  }

  @Override
  public InputFormat format() {
    return InputFormat.MARKDOWN;
  }

  @Override
  public List<String> columnNames() {
    return Collections.unmodifiableList(names);
  }

  @Override
  public boolean hasHeader() {
    return !Objects.equals(context.options().header(), false);
  }

  @Override
  protected long firstRow() {
    return hasHeader() ? table.ruleStart : table.headerStart;
  }

  @Override
  protected RowCursor newCursor(int readSize) {
    return new MarkdownCursor(text, table, readSize);
  }
}
