package io.skyline.io.internal.delimited;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.skyline.io.Dialect;
import io.skyline.io.InputFormat;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.table.RowLocator;
import io.skyline.io.internal.table.TableSource;
import io.skyline.io.internal.terminal.TerminalText;
import io.skyline.io.internal.text.MalformedTextException;
import io.skyline.io.internal.text.RowCursor;
import io.skyline.io.internal.text.Text;
import io.skyline.io.internal.text.TextBuffer;
import io.skyline.io.internal.text.TextSource;
import io.skyline.io.internal.value.Clue;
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

  private static final int LONGEST_PREAMBLE = 1 << 16;

  private final DelimitedLayout layout;
  private final Dialect dialect;
  private final @Nullable SetNumbers sets;
  private final List<String> names;

  /** The bytes before the first row, as one character each, or nothing if they are many. */
  private final String preamble;

  private boolean hasNoticedOddLine;

  private DelimitedSource(
      Text text, DelimitedLayout layout, Conventions conventions, SourceContext context) {
    super(text, conventions, context);
    this.layout = layout;
    long length = layout.firstRow() - text.start();
    this.preamble = length > LONGEST_PREAMBLE ? "" : text.head((int) length);
    // A line works out its clues on demand, and other threads will ask for these.
    if (!layout.rows().isEmpty()) {
      layout.rows().get(0).count(Clue.VALUE);
    }
    this.dialect =
        new Dialect(layout.delimiter(), lineEnd(text), text.encoding(), text.hasByteOrderMark());
    this.sets = context.options().addsSets() ? findSets(text, layout, context) : null;
    List<String> all = new ArrayList<>(layout.names());
    if (sets != null) {
      all.add(sets.name);
    }
    this.names = List.copyOf(all);
  }

  private static SetNumbers findSets(Text text, DelimitedLayout layout, SourceContext context) {
    RowCursor rows =
        new DelimitedCursor(
            text, layout, null, context.tuning().sliceBytes, context.pool(BlockSplitter.class));
    rows.seek(layout.firstRow());
    return new SetNumbers(rows, layout.names(), context);
  }

  @Nullable SetNumbers sets() {
    return sets;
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

  /**
   * Opens a text with this one's layout if it starts as this one does. A part of a few rows shows
   * too little for its own detection, which would also take longer than reading it.
   */
  TableSource openAlike(Text other, SourceContext otherContext) {
    try {
      if (!canBeModel() || other.start() != text.start() || !startsAlike(other)) {
        return open(other, otherContext);
      }
      return new DelimitedSource(other, layout, conventions(), otherContext);
    } catch (MalformedTextException fault) {
      throw other.error(fault);
    }
  }

  private boolean startsAlike(Text other) {
    if (layout.firstRow() > text.start()) {
      return !preamble.isEmpty()
          && preamble.endsWith(dialect.lineEnd())
          && other.head(preamble.length()).equals(preamble);
    }
    Splitter fields =
        new Splitter(
            other, new TextBuffer(other, SMALL_READ), layout.delimiter(), layout.quoting());
    fields.split(other.start());
    // Words where this file has values may be a header.
    ValueParser parser = new ValueParser(conventions());
    boolean fits = fields.count() == layout.rows().get(0).cells.size();
    for (int field = 0; fits && field < fields.count(); field++) {
      fits =
          !Clue.has(layout.rows().get(0).clues(field), Clue.VALUE)
              || !Clue.has(parser.look(fields.cell(field)), Clue.WORD);
    }
    return fits;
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
    return names;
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
    return new DelimitedCursor(text, layout, sets, readSize, context.pool(BlockSplitter.class));
  }

  @Override
  protected byte @Nullable [] headerSource() {
    String header = layout.header();
    String added = sets == null ? "" : layout.delimiter() + sets.name;
    return header == null ? null : (header + added).getBytes(UTF_8);
  }

  @Override
  protected void noticeOddLine(long oddLine) {
    if (!hasNoticedOddLine) {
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
  protected @Nullable String remarkOnLastRow(long offset, long rowCount) {
    for (String cell : cursorAt(new RowLocator.Location(offset, 0)).cells()) {
      String label = cell == null ? "" : Spellings.strip(cell);
      if (!label.isEmpty()) {
        boolean isTotal =
            rowCount > 2 && TOTALS.contains(label.replace(":", "").toLowerCase(Locale.ROOT));
        return isTotal
            ? "%s starts with %s, and was read as a row. If it is a totals row, remove it."
                .formatted(text.describe(offset), TerminalText.quote(label))
            : null;
      }
    }
    return null;
  }

  @Override
  public boolean canBeModel() {
    return !layout.rows().isEmpty();
  }
}
