package io.skyline.io.internal.delimited;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.skyline.io.Dialect;
import io.skyline.io.InputFormat;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.source.TableSource;
import io.skyline.io.internal.terminal.TerminalText;
import io.skyline.io.internal.text.MalformedTextException;
import io.skyline.io.internal.text.RowCursor;
import io.skyline.io.internal.text.Text;
import io.skyline.io.internal.text.TextBuffer;
import io.skyline.io.internal.text.TextSource;
import io.skyline.io.internal.value.Conventions;
import io.skyline.io.internal.value.Spellings;
import io.skyline.io.internal.value.ValueParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A delimited file. Opening it reads only its first lines. */
final class DelimitedSource extends TextSource {
  private static final Set<String> TOTALS =
      Set.of("total", "totals", "grand total", "sum", "summe", "gesamt", "average", "mean");

  private final DelimitedLayout layout;
  private final Dialect dialect;
  private boolean hasNoticedOddLine;

  private DelimitedSource(
      Text text, DelimitedLayout layout, Conventions conventions, SourceContext context) {
    super(text, conventions, context);
    this.layout = layout;
    this.dialect =
        new Dialect(layout.delimiter(), lineEnd(text), text.encoding(), text.hasByteOrderMark());
  }

  /** Detects the layout of a text. */
  static TableSource open(Text text, SourceContext context) {
    Conventions conventions = Conventions.of(context.options());
    try {
      DelimitedLayout layout =
          new DelimiterFinder(text, context, new ValueParser(conventions)).find();
      for (String notice : layout.notices()) {
        context.notice(notice);
      }
      List<List<String>> rows = new ArrayList<>();
      for (Line row : layout.rows()) {
        rows.add(row.cells);
      }
      return new DelimitedSource(
          text, layout, conventions.forDelimited(layout.delimiter(), rows), context);
    } catch (MalformedTextException fault) {
      throw text.error(fault);
    }
  }

  private static String lineEnd(Text text) {
    TextBuffer buffer = new TextBuffer(text, SMALL_READ);
    int end = buffer.endOfLine(text.start());
    if (buffer.bytes()[end] == '\n') {
      return "\n";
    }
    return buffer.pastLineEnd(end) - buffer.offsetOf(end) == 2 ? "\r\n" : "\r";
  }

  @Override
  public InputFormat format() {
    return InputFormat.DELIMITED;
  }

  @Override
  public List<String> columnNames() {
    return layout.names();
  }

  @Override
  public boolean hasHeader() {
    return layout.header() != null;
  }

  @Override
  public Dialect dialect() {
    return dialect;
  }

  @Override
  protected long firstRow() {
    return layout.firstRow();
  }

  @Override
  protected RowCursor newCursor(int readSize) {
    return new DelimitedCursor(text, layout, readSize);
  }

  @Override
  protected byte @Nullable [] headerSource() {
    String header = layout.header();
    return header == null ? null : header.getBytes(UTF_8);
  }

  @Override
  protected void review(RowCursor cursor) {
    long oddLine = ((DelimitedCursor) cursor).oddLine();
    if (oddLine != DelimitedCursor.NONE && !hasNoticedOddLine) {
      hasNoticedOddLine = true;
      context.notice(
          text.describe(oddLine)
              + (layout.names().size() == 1
                  ? " is blank, and blank lines are not rows. Write NA for a missing cell."
                  : " is short, and its last cells were taken to be the missing ones. Between"
                      + " spaces, write NA for a missing cell."));
    }
  }

  @Override
  protected void reviewLastRow(long row) {
    for (String cell : rows().cells(row)) {
      String label = cell == null ? "" : Spellings.strip(cell);
      if (!label.isEmpty()) {
        if (row > 1 && TOTALS.contains(label.replace(":", "").toLowerCase(Locale.ROOT))) {
          context.notice(
              "line %d starts with %s, and was read as a row. If it is a totals row, remove it."
                  .formatted(lineOf(row).orElseThrow(), TerminalText.quote(label)));
        }
        return;
      }
    }
  }
}
