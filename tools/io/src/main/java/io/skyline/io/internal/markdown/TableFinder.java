package io.skyline.io.internal.markdown;

import io.skyline.io.internal.text.RowCursor;
import io.skyline.io.internal.text.Text;
import io.skyline.io.internal.text.TextBuffer;
import io.skyline.io.internal.value.Clue;
import io.skyline.io.internal.value.ValueParser;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Walks over the tables of a text. Not thread-safe. */
final class TableFinder {
  private static final Pattern HEADING = Pattern.compile(" {0,3}#{1,6} ++(.*)");

  private final Text text;
  private final TextBuffer buffer;
  private final ValueParser parser;
  private String heading = "";

  /** The current line and the one after it. Past the end of the text they are empty. */
  private String line = "";

  private String nextLine = "";
  private long lineStart;
  private long nextStart;
  private long nextEnd;

  TableFinder(Text text, int readSize, ValueParser parser) {
    this.text = text;
    this.buffer = new TextBuffer(text, readSize);
    this.parser = parser;
    nextEnd = text.start();
    advance();
    advance();
  }

  /** Returns the next table, or null after the last. */
  @Nullable MarkdownTable next() {
    skipProse();
    if (!text.has(lineStart)) {
      return null;
    }
    MarkdownTable table =
        new MarkdownTable(
            heading, lineStart, nextStart, PipeLine.split(line), PipeLine.split(nextLine).size());
    boolean hasOuterPipes = startsWithPipe();
    advance();
    advance();
    while (PipeLine.isComment(line)
        || (hasCells()
            && !(hasOuterPipes && HEADING.matcher(line).matches())
            && !isHeaderBelow(table))) {
      advance();
    }
    table.end = lineStart;
    table.strayRow = skipProse();
    return table;
  }

  /** Moves to the next header, and returns the first line on the way that looks like a row. */
  private long skipProse() {
    long strayRow = RowCursor.NONE;
    while (text.has(lineStart) && !(PipeLine.isRule(nextLine) && hasCells())) {
      Matcher title = HEADING.matcher(line);
      if (PipeLine.opensComment(line)) {
        skipToEndOfComment();
      } else if (title.matches()) {
        heading = Markup.stripName(title.group(1).strip());
      } else if (strayRow == RowCursor.NONE && startsWithPipe()) {
        strayRow = lineStart;
      }
      advance();
    }
    return strayRow;
  }

  /** A rule among rows starts another table if names are above it. If not, it only divides rows. */
  private boolean isHeaderBelow(MarkdownTable table) {
    if (!PipeLine.isDivider(nextLine)) {
      return false;
    }
    List<String> cells = PipeLine.split(line);
    boolean hasValue = false;
    for (String cell : cells) {
      hasValue |= Clue.has(parser.look(Markup.strip(cell)), Clue.VALUE | Clue.MARKER);
    }
    return !hasValue
        || (!cells.isEmpty()
            && !table.header.isEmpty()
            && cells.get(0).equals(table.header.get(0)));
  }

  private void skipToEndOfComment() {
    do {
      advance();
    } while (text.has(lineStart) && !line.contains(PipeLine.COMMENT_END));
  }

  private boolean hasCells() {
    return PipeLine.hasPipe(line) && !PipeLine.isComment(line) && !PipeLine.opensComment(line);
  }

  private boolean startsWithPipe() {
    return line.stripLeading().startsWith("|");
  }

  private void advance() {
    line = nextLine;
    lineStart = nextStart;
    nextStart = nextEnd;
    nextLine = "";
    if (text.has(nextStart)) {
      int end = buffer.endOfLine(nextStart);
      nextLine = text.decode(buffer.bytes(), buffer.moveTo(nextStart), end, nextStart);
      nextEnd = buffer.pastLineEnd(end);
    }
  }
}
