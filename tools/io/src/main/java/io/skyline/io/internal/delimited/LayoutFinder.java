package io.skyline.io.internal.delimited;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.skyline.io.internal.delimited.HeaderRules.Finding;
import io.skyline.io.internal.terminal.TerminalText;
import io.skyline.io.internal.value.Clue;
import io.skyline.io.internal.value.Spellings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out the layout of a sample that has at least one line. */
final class LayoutFinder {
  private final FirstLines sample;
  private final @Nullable Boolean hasHeader;
  private final List<Line> table;
  private final List<String> notices = new ArrayList<>();

  LayoutFinder(FirstLines sample, @Nullable Boolean hasHeader) {
    this.sample = sample;
    this.hasHeader = hasHeader;
    int skipped = Preamble.length(sample.lines, hasHeader == null || hasHeader);
    this.table = sample.lines.subList(skipped, sample.lines.size());
  }

  DelimitedLayout find() {
    Line first = table.get(0);
    List<Line> rest = table.subList(1, table.size());
    HeaderRules rules = new HeaderRules(first, rest);
    Finding finding = rules.judge();
    boolean looksLikeRow = finding == Finding.ROW || finding == Finding.LIKELY_ROW;
    List<String> commentedNames = looksLikeRow ? commentedNames(first) : null;
    if (commentedNames != null && (hasHeader == null || hasHeader)) {
      String header = String.join(String.valueOf(sample.delimiter), commentedNames);
      return layout(commentedNames, header, 1, first.start, table);
    }
    if (hasHeader == null) {
      remarkOn(finding, first);
    }
    boolean isHeader = hasHeader == null ? !looksLikeRow : hasHeader;
    if (!first.followsBlank && table.size() < sample.lines.size()) {
      remarkOnPreamble(isHeader);
    }
    return isHeader ? withHeader(first, rest, rules) : withoutHeader(first);
  }

  private DelimitedLayout withHeader(Line header, List<Line> rows, HeaderRules rules) {
    int columns = columnsUnder(header);
    List<String> names = new ArrayList<>();
    for (int column = 0; column < columns; column++) {
      names.add(Spellings.clean(header.cell(column)));
    }
    String source = new String(sample.source(header, columns), UTF_8);
    if (rules.omitsRowNames(sample.delimiter)) {
      names.add(0, "");
      source = sample.quoting.field("", sample.delimiter, true) + sample.delimiter + source;
      return layout(names, source, 1, header.end, rows);
    }
    StackedHeader stacked = new StackedHeader(header, names, rows);
    if (stacked.furtherLines > 0 && hasHeader == null) {
      return withStackedHeader(stacked, rows);
    }
    if (stacked.second != SubheaderRules.Finding.ROW) {
      notices.add(
          "%s, %s, was read as a row. If it belongs to the header, %s."
              .formatted(
                  sample.describe(rows.get(0)),
                  quote(rows.get(0)),
                  stacked.furtherLines > 0 ? "drop --header" : "join the two lines into one"));
    }
    return layout(names, source, 1, header.end, rows);
  }

  private DelimitedLayout withStackedHeader(StackedHeader header, List<Line> below) {
    int further = header.furtherLines;
    Line last = below.get(further - 1);
    List<String> fields = new ArrayList<>();
    for (String name : header.names) {
      fields.add(sample.quoting.field(name, sample.delimiter, false));
    }
    String source = String.join(String.valueOf(sample.delimiter), fields);
    notices.add(
        "%s%s read as %s. If the header is only one line, give --header."
            .formatted(
                sample.describe(below.get(0)),
                further == 1 ? " was" : " to " + sample.describe(last) + " were",
                further == 1 && header.second == SubheaderRules.Finding.UNITS
                    ? "the units of the columns, not as a row"
                    : "part of the header, which gives the names " + TerminalText.quote(source)));
    return layout(
        header.names, source, 1 + further, last.end, below.subList(further, below.size()));
  }

  private DelimitedLayout withoutHeader(Line first) {
    List<String> names = new ArrayList<>();
    int columns = columnsUnder(first);
    for (int position = 1; position <= columns; position++) {
      names.add(Integer.toString(position));
    }
    return layout(names, null, 0, first.start, table);
  }

  /** Empty fields at the end of the first line are columns only if a row fills them. */
  private int columnsUnder(Line first) {
    int widest = 0;
    for (Line line : table) {
      widest = Math.max(widest, line.width);
    }
    return Math.min(widest, first.cells.size());
  }

  /** Returns the names in a comment directly above the rows, as NumPy writes them, or null. */
  private @Nullable List<String> commentedNames(Line first) {
    Line comment = first.comment;
    if (comment == null || comment.cell(0).startsWith("`")) {
      return null;
    }
    int sign = comment.cell(0).startsWith("//") ? 2 : 1;
    List<String> names = new ArrayList<>();
    for (int column = 0; column < comment.width; column++) {
      String cell = comment.cell(column);
      String name =
          Spellings.clean(column == 0 && !cell.startsWith("# of ") ? cell.substring(sign) : cell);
      if (!Clue.has(comment.clues(column), Clue.WORD) || comment.isQuoted(column)) {
        return null;
      }
      if (!name.isEmpty() || sample.delimiter != Splitter.SPACES) {
        names.add(name);
      }
    }
    return names.size() == columnsUnder(first) && names.size() > 1 ? names : null;
  }

  private DelimitedLayout layout(
      List<String> names, @Nullable String header, int headerLines, long start, List<Line> rows) {
    remarkOnStrayDelimiter(names.size(), rows);
    boolean startsWithValues = Clue.has(HeaderRules.usualKind(rows, 0), Clue.VALUE);
    return new DelimitedLayout(
        sample.delimiter,
        sample.quoting,
        List.copyOf(names),
        header,
        headerLines,
        start,
        startsWithValues,
        rows,
        notices);
  }

  /** An unquoted 1,200 before an empty last cell looks like a trailing delimiter on that row. */
  private void remarkOnStrayDelimiter(int columns, List<Line> rows) {
    Line longer = null;
    boolean someFit = false;
    for (Line row : rows) {
      someFit |= row.cells.size() == columns;
      if (longer == null && row.cells.size() > columns && row.width == columns) {
        longer = row;
      }
    }
    if (longer != null && someFit && sample.delimiter != Splitter.SPACES) {
      notices.add(
          quote(longer)
              + " has an empty extra field that other rows lack. If a cell holds the delimiter,"
              + " put quotes around it.");
    }
  }

  private void remarkOn(Finding finding, Line first) {
    if (finding == Finding.LIKELY_HEADER) {
      notices.add(quote(first) + " was read as the header. If it is a row, give --no-header.");
    } else if (finding == Finding.LIKELY_ROW) {
      notices.add(quote(first) + " was read as a row. If it is the header, give --header.");
    }
  }

  /** A lone title above a header is plain to see; other lines might have been rows. */
  private void remarkOnPreamble(boolean aboveHeader) {
    Line last = sample.lines.get(sample.lines.size() - table.size() - 1);
    if (!aboveHeader || !last.isTitle()) {
      notices.add("the lines down to " + quote(last) + " were skipped as a title.");
    }
  }

  private String quote(Line line) {
    return TerminalText.quote(String.join(String.valueOf(sample.delimiter), line.cells));
  }
}
