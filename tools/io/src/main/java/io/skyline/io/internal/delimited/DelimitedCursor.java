package io.skyline.io.internal.delimited;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.skyline.io.internal.source.Pool;
import io.skyline.io.internal.table.Batch;
import io.skyline.io.internal.terminal.TerminalText;
import io.skyline.io.internal.text.MalformedTextException;
import io.skyline.io.internal.text.RowCursor;
import io.skyline.io.internal.text.Text;
import io.skyline.io.internal.value.CellBatch;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Walks over the rows of a delimited file. */
final class DelimitedCursor extends RowCursor {

  private static final int MOST_GUESSES = 64;
  private static final int ROWS_TO_CONFIRM_A_GUESS = 3;

  /** However often blocks fail, one is tried again after this many single rows. */
  private static final int LONGEST_PAUSE = 1024;

  private final DelimitedLayout layout;
  private final int columnCount;
  private final Splitter fields;
  private final Pool<BlockSplitter> blocks;
  private final @Nullable SetNumbers sets;

  /** Blocks know only single delimiters, the usual quotes and the file's own columns. */
  private final boolean maySplitBlocks;

  /** The rows to read singly before the next block, and their number after a poor one. */
  private int singleRows;

  private int pause;

  /** The first line since the last seek whose reading deserves a notice, or {@link #NONE}. */
  private long oddLine = NONE;

  private long blankLine = NONE;

  DelimitedCursor(
      Text text,
      DelimitedLayout layout,
      @Nullable SetNumbers sets,
      int readSize,
      Pool<BlockSplitter> blocks) {
    super(text, readSize);
    this.blocks = blocks;
    this.layout = layout;
    this.columnCount = layout.names().size();
    this.fields = new Splitter(text, buffer, layout.delimiter(), layout.quoting());
    this.sets = sets;
    this.maySplitBlocks =
        columnCount > 1
            && layout.delimiter() != Splitter.SPACES
            && layout.quoting().isStandard()
            && sets == null;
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
  @Override
  protected long oddLine() {
    return oddLine;
  }

  @Override
  public boolean next(long end) {
    while (hasLineBefore(end)) {
      rowStart = position;
      if (skipComment()) {
        continue;
      }
      position = fields.split(rowStart);
      if (fields.isBlank()) {
        blankLine = columnCount == 1 && sets == null && blankLine == NONE ? rowStart : blankLine;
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
    if (first != '#' && first != ' ' && first != '`' && first != '/') {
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
                    + " that holds the delimiter, or say how the file is written with --delimiter, --quote or --escape.")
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
    for (int tries = 0; tries < MOST_GUESSES && text.has(guess); tries++) {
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
      for (int row = 0; row < ROWS_TO_CONFIRM_A_GUESS && text.has(at); row++) {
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
      if (!fields.isQuoted(field)
          && last >= fields.start(field)
          && buffer.bytes()[last] == layout.quoting().quote()) {
        return true;
      }
    }
    return false;
  }

  @Override
  protected boolean addRows(long end, int[] columns, Batch batch) {
    if (singleRows > 0 || !maySplitBlocks || !hasLineBefore(end)) {
      singleRows = Math.max(0, singleRows - 1);
      return super.addRows(end, columns, batch);
    }
    BlockSplitter block = Objects.requireNonNullElseGet(blocks.take(), BlockSplitter::new);
    block.use(layout.delimiter(), columnCount);
    int from = buffer.moveTo(position);
    int until = (int) Math.min(buffer.limit(), from + (end - position));
    int rows =
        block.split(buffer.bytes(), from, until, buffer.limit(), batch.mostRows() - batch.size());
    addBlock(block, rows, columns, batch);
    int next = block.start(rows, 0);
    position = buffer.offsetOf(next);
    blocks.giveBack(block);
    // A block that ends early was split in vain, so a file of unusual rows tries fewer and fewer.
    boolean hasPaid = next >= until || next - from > Stops.BLOCK_BYTES / 4;
    pause = hasPaid ? 0 : Math.min(LONGEST_PAUSE, 2 * pause + 1);
    singleRows = pause;
    return true;
  }

  private void addBlock(BlockSplitter split, int rows, int[] columns, Batch batch) {
    split.addRows(rows, buffer.offsetOf(0), batch);
    try {
      for (int i = 0; i < columns.length; i++) {
        addColumn(split, rows, columns[i], batch.cells()[i]);
      }
    } catch (MalformedTextException some) {
      // Columns were read one after another, but the fault to name is that of the first row.
      for (int row = 0; row < rows; row++) {
        for (int column : columns) {
          decode(
              split.start(row, column),
              split.end(row, column),
              buffer.offsetOf(split.start(row, 0)));
        }
      }
      throw some;
    }
  }

  private void addColumn(BlockSplitter split, int rows, int field, CellBatch cells) {
    int singly = 1;
    for (int row = 0; row < rows; ) {
      int next = split.addShortNumbers(field, row, rows, cells);
      // A column of other cells tries the quick loop less and less often.
      singly = next > row ? 1 : 2 * singly;
      row = Math.min(rows, next + singly);
      addSingly(split, next, row, field, cells);
    }
  }

  private void addSingly(BlockSplitter split, int fromRow, int toRow, int field, CellBatch cells) {
    byte[] bytes = buffer.bytes();
    for (int row = fromRow; row < toRow; row++) {
      int start = split.start(row, field);
      int end = split.end(row, field);
      long place = buffer.offsetOf(split.start(row, 0));
      if (!cells.addPlain(bytes, start, end, place)) {
        addUnusual(start, end, place, cells);
      }
    }
  }

  /** Adds a field that is quoted, padded, empty or no plain number. */
  private void addUnusual(int fieldStart, int fieldEnd, long place, CellBatch cells) {
    byte[] bytes = buffer.bytes();
    int quote = bytes[fieldStart] == '"' ? 1 : 0;
    int start = fieldStart + quote;
    int end = fieldEnd - quote;
    while (start < end && bytes[start] == ' ') {
      start++;
    }
    if (start == fieldStart || !cells.addPlain(bytes, start, end, place)) {
      cells.add(start == end ? null : decode(fieldStart, fieldEnd, place), place);
    }
  }

  private String decode(int start, int end, long place) {
    byte[] bytes = buffer.bytes();
    return bytes[start] == '"'
        ? text.decode(bytes, start + 1, end - 1, place).replace("\"\"", "\"")
        : text.decode(bytes, start, end, place);
  }

  @Override
  protected void addCells(int[] columns, CellBatch[] batches) {
    byte[] bytes = buffer.bytes();
    for (int i = 0; i < columns.length; i++) {
      int field = columns[i];
      if (sets != null && field == columnCount) {
        batches[i].add(sets.cellAt(rowStart), rowStart);
        continue;
      }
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
  public List<@Nullable String> cells() {
    List<@Nullable String> cells = new ArrayList<>(columnCount);
    for (int field = 0; field < columnCount; field++) {
      cells.add(field < fields.count() ? fields.cell(field) : null);
    }
    if (sets != null) {
      cells.add(sets.cellAt(rowStart));
    }
    return cells;
  }

  @Override
  protected byte[] source() {
    byte[] typed = fields.source(columnCount);
    if (sets == null) {
      return typed;
    }
    // Between spaces a short row is not padded, and its set would land in another column.
    int gaps = layout.delimiter() == Splitter.SPACES ? columnCount - fields.count() : 0;
    String padding = " NA".repeat(Math.max(0, gaps));
    return (new String(typed, UTF_8) + padding + layout.delimiter() + sets.cellAt(rowStart))
        .getBytes(UTF_8);
  }
}
