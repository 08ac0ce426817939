package io.skyline.io.internal.value;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.skyline.ColumnType;
import io.skyline.internal.column.Cells;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The cells of one column in one chunk of a file, parsed in the column's current style. One thread
 * fills it and hands it to {@link ColumnBuilder#append}. A place says where a cell's row is.
 */
public final class CellBatch {
  private static final long MISSING_DOUBLE = Double.doubleToRawLongBits(Double.NaN);

  final Evidence evidence = new Evidence();
  final BitSet missing = new BitSet();
  long[] cells = new long[0];
  @Nullable String[] texts = new String[0];
  int size;

  private final Style style;
  private final boolean isText;
  private final ValueParser parser;
  private final @Nullable PlainNumber plainNumber;

  CellBatch(Style style, Conventions conventions) {
    this.style = style;
    this.isText = style.type() == ColumnType.TEXT;
    this.parser = new ValueParser(conventions);
    this.plainNumber =
        style.isNumeric() ? new PlainNumber(style.mark(), style.type() == ColumnType.LONG) : null;
  }

  /** Adds a cell if its bytes are a plain number. If not, the caller passes it to {@link #add}. */
  public boolean addPlain(byte[] bytes, int from, int to, long place) {
    if (plainNumber == null || from == to) {
      return false;
    }
    int clues = plainNumber.parse(bytes, from, to);
    if (clues == PlainNumber.DECLINED) {
      return false;
    }
    if ((clues & ~evidence.clues()) != 0) {
      evidence.add(clues, place, new String(bytes, from, to - from, ISO_8859_1));
    }
    addCell(plainNumber.cell);
    return true;
  }

  /** Adds any cell; null stands for one that the row does not have. */
  public void add(@Nullable String cell, long place) {
    if (isText) {
      addText(cell == null ? "" : Spellings.clean(cell));
      return;
    }
    // After one word the column is text or an error, so the rest need no parsing.
    String text = cell == null || evidence.has(Clue.WORD) ? "" : Spellings.strip(cell);
    int clues = parser.parse(text, style);
    evidence.add(clues, place, text);
    if (Clue.has(clues, Clue.CURRENCY)) {
      evidence.addCurrency(parser.currency(), place, text);
    }
    if (Clue.has(clues, Clue.VALUE)) {
      addCell(parser.cell);
    } else if (style.type() == ColumnType.DOUBLE) {
      addCell(MISSING_DOUBLE);
    } else {
      missing.set(size);
      addCell(Cells.MISSING_INTEGER);
    }
  }

  /** Empties the batch for the next chunk. */
  public void clear() {
    evidence.clear();
    missing.clear();
    Arrays.fill(texts, null);
    size = 0;
  }

  private void addCell(long cell) {
    if (size == cells.length) {
      cells = Arrays.copyOf(cells, 2 * size + 1);
    }
    cells[size++] = cell;
  }

  private void addText(String text) {
    if (size == texts.length) {
      texts = Arrays.copyOf(texts, 2 * size + 1);
    }
    texts[size++] = text.isEmpty() ? null : text;
  }
}
