package io.skyline.io.internal.delimited;

import io.skyline.io.internal.terminal.TerminalText;
import io.skyline.io.internal.text.MalformedTextException;
import io.skyline.io.internal.text.RowCursor;
import io.skyline.io.internal.text.Text;
import io.skyline.io.internal.value.CellBatch;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Walks over the rows of a delimited file. */
final class DelimitedCursor extends RowCursor {
  static final long NONE = -1;

  private static final int MOST_GUESSES = 64;
  private static final int ROWS_TO_CONFIRM_A_GUESS = 3;

  private final DelimitedLayout layout;
  private final int columnCount;
  private final Splitter fields;

  /** The first line since the last seek whose reading deserves a notice, or {@link #NONE}. */
  private long oddLine = NONE;

  private long blankLine = NONE;

  DelimitedCursor(Text text, DelimitedLayout layout, int readSize) {
    super(text, readSize);
    this.layout = layout;
    this.columnCount = layout.names().size();
    this.fields = new Splitter(text, buffer, layout.delimiter());
  }

  @Override
  public void seek(long offset) {
    super.seek(offset);
    oddLine = NONE;
    blankLine = NONE;
  }

  /**
   * Returns the offset of the first blank line between the rows of a single column, or of the first
   * short row between spaces. Either may hide an empty cell.
   */
  long oddLine() {
    return oddLine;
  }

  @Override
  public boolean next(long end) {
    while (position < end) {
      rowStart = position;
      if (skipComment()) {
        continue;
      }
      position = fields.split(rowStart);
      if (fields.isBlank()) {
        blankLine = columnCount == 1 && blankLine == NONE ? rowStart : blankLine;
        continue;
      }
      if (fields.count() != columnCount) {
        checkWidth();
      } else if (blankLine != NONE) {
        oddLine = blankLine;
      }
      return true;
    }
    return false;
  }

  private boolean skipComment() {
    int lineStart = buffer.moveTo(rowStart);
    byte first = buffer.bytes()[lineStart];
    if (first != '#' && first != ' ' && first != '`') {
      return false;
    }
    int lineEnd = buffer.endOfLine(rowStart);
    int signAt = Comments.signAt(buffer.bytes(), buffer.moveTo(rowStart));
    if (signAt < 0 || !Comments.isComment(buffer.bytes(), signAt, lineEnd, layout)) {
      return false;
    }
    position = buffer.pastLineEnd(lineEnd);
    return true;
  }

  private void checkWidth() {
    for (int field = columnCount; field < fields.count(); field++) {
      if (!fields.isEmpty(field)) {
        throw new MalformedTextException(
            rowStart,
            ("the row has %d fields, but the %s has %d; %s is extra. Put quotes around a cell"
                    + " that holds the delimiter, or give the right one with --delimiter.")
                .formatted(
                    fields.count(),
                    layout.header() == null ? "first row" : "header",
                    columnCount,
                    TerminalText.quote(fields.cell(field))));
      }
    }
    if (layout.delimiter() == Splitter.SPACES && oddLine == NONE) {
      oddLine = rowStart;
    }
  }

  /** Passes over lines that look like the inside of a quoted field. */
  @Override
  protected long guessStart(long offset) {
    long first = buffer.nextLineStart(offset);
    long guess = first;
    for (int tries = 0; tries < MOST_GUESSES && guess < text.size(); tries++) {
      if (startsRows(guess)) {
        return guess;
      }
      guess = buffer.nextLineStart(guess + 1);
    }
    return first;
  }

  private boolean startsRows(long offset) {
    try {
      long at = offset;
      for (int row = 0; row < ROWS_TO_CONFIRM_A_GUESS && at < text.size(); row++) {
        at = fields.split(at);
        if (hasStrayClosingQuote()) {
          return false;
        }
      }
      return true;
    } catch (MalformedTextException insideQuotes) {
      return false;
    }
  }

  private boolean hasStrayClosingQuote() {
    for (int field = 0; field < fields.count(); field++) {
      int last = fields.end(field) - 1;
      if (!fields.isQuoted(field) && last >= fields.start(field) && buffer.bytes()[last] == '"') {
        return true;
      }
    }
    return false;
  }

  @Override
  protected void addCells(int[] columns, CellBatch[] batches) {
    byte[] bytes = buffer.bytes();
    for (int i = 0; i < columns.length; i++) {
      int field = columns[i];
      if (field >= fields.count()) {
        batches[i].add(null, rowStart);
        continue;
      }
      int start = fields.start(field);
      int end = fields.end(field);
      while (start < end && bytes[start] == ' ') {
        start++;
      }
      if (!batches[i].addPlain(bytes, start, end, rowStart)) {
        batches[i].add(start == end ? null : fields.cell(field), rowStart);
      }
    }
  }

  @Override
  protected List<@Nullable String> cells() {
    List<@Nullable String> cells = new ArrayList<>(columnCount);
    for (int field = 0; field < columnCount; field++) {
      cells.add(field < fields.count() ? fields.cell(field) : null);
    }
    return cells;
  }

  @Override
  protected byte[] source() {
    return fields.source(columnCount);
  }
}
