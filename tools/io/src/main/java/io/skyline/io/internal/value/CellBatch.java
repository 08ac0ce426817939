package io.skyline.io.internal.value;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.internal.column.Cells;
import io.skyline.io.ColumnRequest.Use;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.LongPredicate;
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
  boolean mayHaveGaps;
  final Style style;

  /** Is added to each place, to tell the files of a table apart. */
  private long placeBase;

  private final boolean isText;
  private final boolean needsValues;
  private final @Nullable LongPredicate isExcused;
  private final MissingTexts missingTexts;
  private final boolean hasMissingNumbers;
  private final ValueParser parser;
  private final TypedCells typedCells = new TypedCells();
  private final @Nullable PlainNumber plainNumber;
  private final ShortNumber shortNumber;

  CellBatch(
      Style style,
      Conventions conventions,
      boolean needsValues,
      @Nullable LongPredicate isExcused) {
    this.style = style;
    this.needsValues = needsValues;
    this.isExcused = isExcused;
    this.missingTexts = conventions.missing;
    this.hasMissingNumbers = !missingTexts.numbers().isEmpty();
    this.isText = style.type() == ColumnType.TEXT;
    this.parser = new ValueParser(conventions);
    this.shortNumber = new ShortNumber(style.mark(), style.type() == ColumnType.LONG);
    this.plainNumber =
        style.isNumeric() ? new PlainNumber(style.mark(), style.type() == ColumnType.LONG) : null;
  }

  /** Adds a cell if its bytes are a plain number. If not, the caller passes it to {@link #add}. */
  public boolean addPlain(byte[] bytes, int from, int to, long place) {
    if (plainNumber == null || from == to) {
      return false;
    }
    if (!hasMissingNumbers && (shortNumber.parse(bytes, from, to) & ~evidence.clues()) == 0) {
      addCell(shortNumber.cell);
      return true;
    }
    int clues = plainNumber.parse(bytes, from, to);
    if (clues == PlainNumber.DECLINED
        || (hasMissingNumbers && mayBeMissing(clues, plainNumber.cell))) {
      return false;
    }
    if ((clues & ~evidence.clues()) != 0 && counts(place)) {
      evidence.add(clues, placeBase + place, new String(bytes, from, to - from, ISO_8859_1));
    }
    addCell(plainNumber.cell);
    return true;
  }

  /**
   * Adds up to {@code most} cells, for as long as they are short numbers that show nothing new, and
   * returns how many. Each lies between two neighbouring stops, and {@code stride} stops after the
   * last.
   */
  public int addShortNumbers(byte[] bytes, int[] stops, int firstStop, int stride, int most) {
    if (plainNumber == null || hasMissingNumbers) {
      return 0;
    }
    reserve(most);
    int unseen = ~evidence.clues();
    int count = 0;
    for (int stop = firstStop;
        count < most && (shortNumber.parse(bytes, stops[stop] + 1, stops[stop + 1]) & unseen) == 0;
        stop += stride) {
      cells[size + count++] = shortNumber.cell;
    }
    size += count;
    return count;
  }

  /** Adds any cell; null stands for one that the row does not have. */
  public void add(@Nullable String cell, long place) {
    if (isText) {
      String clean = cell == null ? "" : Spellings.clean(cell);
      addText(clean.isEmpty() || missingTexts.has(clean) ? null : clean);
      return;
    }
    // After one word the column is text or an error, so the rest need no parsing.
    String text = cell == null || evidence.has(Clue.WORD) ? "" : Spellings.strip(cell);
    int clues = needsValues ? parser.parseAsValue(text, style) : parser.parse(text, style);
    if (counts(place)) {
      note(clues, placeBase + place, text);
    }
    if (Clue.has(clues, Clue.VALUE)) {
      addCell(parser.cell);
    } else {
      addMissing();
    }
  }

  /** Adds the first rows of a typed column, whose first has this place. */
  public void addTyped(Column column, int count, Use use, long place) {
    if (isText) {
      for (int row = 0; row < count; row++) {
        addText(column.text(row));
      }
    } else if (column.type() == ColumnType.TEXT && use == Use.VALUES) {
      for (int row = 0; row < count; row++) {
        add(column.text(row), place + row);
      }
    } else {
      typedCells.addTo(this, column, count, placeBase + place);
    }
  }

  /** Adds the same cell to any number of rows. It leaves its clues even if that is none. */
  public void addRepeated(@Nullable String cell, int count, long place) {
    int first = size;
    add(cell, place);
    reserve(count);
    size = first + count;
    if (isText) {
      Arrays.fill(texts, first, size, texts[first]);
      return;
    }
    Arrays.fill(cells, first, size, cells[first]);
    if (missing.get(first)) {
      missing.clear(first);
      missing.set(first, size);
    }
  }

  /**
   * Of the cells from {@code from} on, keeps those that lie the first {@code count} picks after it.
   */
  public void keep(int from, int[] picks, int count) {
    boolean hasMissing = missing.nextSetBit(from) >= 0;
    for (int k = 0; k < count; k++) {
      if (isText) {
        texts[from + k] = texts[from + picks[k]];
      } else {
        cells[from + k] = cells[from + picks[k]];
      }
      if (hasMissing) {
        missing.set(from + k, missing.get(from + picks[k]));
      }
    }
    missing.clear(from + count, size);
    size = from + count;
  }

  public void setPlaceBase(long placeBase) {
    this.placeBase = placeBase;
  }

  /** Returns the places in the table whose cells do not count, if there are any. */
  public @Nullable LongPredicate excused() {
    return isExcused;
  }

  /**
   * Makes the cell of an excused row missing, since it may not fit the style that the others chose.
   */
  public void blank(int index) {
    if (isExcused != null && !isText) {
      int end = size;
      size = index;
      addMissing();
      size = end;
    }
  }

  /**
   * Has a cell such as 1.250 prove the point, to a column that other files may fill with commas.
   */
  public void confirmDecimalPoint() {
    if (evidence.has(Clue.MAYBE_POINT)) {
      Evidence.Example example = evidence.first(Clue.MAYBE_POINT);
      evidence.add(Clue.POINT | Clue.FRACTION, example.place(), example.text());
    }
  }

  /** Empties the batch for the next chunk. */
  public void clear() {
    evidence.clear();
    missing.clear();
    Arrays.fill(texts, null);
    size = 0;
    mayHaveGaps = false;
  }

  void addMissing() {
    mayHaveGaps = true;
    if (style.type() != ColumnType.DOUBLE) {
      missing.set(size);
    }
    addCell(style.type() == ColumnType.DOUBLE ? MISSING_DOUBLE : Cells.MISSING_INTEGER);
  }

  /** Makes room for more cells. */
  void reserve(int more) {
    if (isText && size + more > texts.length) {
      texts = Arrays.copyOf(texts, 2 * size + more);
    } else if (!isText && size + more > cells.length) {
      cells = Arrays.copyOf(cells, 2 * size + more);
    }
  }

  void addCell(long cell) {
    if (size == cells.length) {
      reserve(1);
    }
    cells[size++] = cell;
  }

  private boolean counts(long place) {
    return isExcused == null || !isExcused.test(placeBase + place);
  }

  private boolean mayBeMissing(int clues, long cell) {
    return style.type() == ColumnType.DOUBLE
        ? missingTexts.has(Double.longBitsToDouble(cell))
        : !Clue.has(clues, Clue.PLAIN_INTEGER) || missingTexts.hasInteger(cell);
  }

  private void note(int clues, long place, String text) {
    evidence.add(clues, place, text);
    if (Clue.has(clues, Clue.CURRENCY)) {
      evidence.addCurrency(parser.currency(), place, text);
    }
    if (Clue.has(clues, Clue.SUFFIX)) {
      evidence.addSuffix(parser.quantity().suffix, place, text);
    }
  }

  private void addText(@Nullable String text) {
    reserve(1);
    texts[size++] = text;
  }
}
