package io.skyline.io.internal.value;

import io.skyline.ColumnType;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Parses the text of one cell as whatever it spells. Not thread-safe. */
public final class ValueParser {
  final NumberText number = new NumberText();
  final DateText date;
  private final MissingTexts missing;
  private @Nullable QuantityText quantity;

  /** The cell of the value last parsed, which means nothing if the style's type cannot hold it. */
  long cell;

  public ValueParser(Conventions conventions) {
    this.date = new DateText(conventions.pattern);
    this.missing = conventions.missing;
  }

  /** Returns the clues of a cell, for detecting the layout of a file. A code counts as a word. */
  public int look(String text) {
    int clues = parse(Spellings.strip(text), Style.TEXT);
    return Clue.has(clues, Clue.BOOLEAN) && Clue.has(clues, Clue.CODE) ? Clue.WORD : clues;
  }

  /** Returns the clues of a stripped text, and sets {@link #cell} if it is a value. */
  int parse(String text, Style style) {
    if (text.isEmpty()) {
      return 0;
    }
    if (missing.has(text)) {
      return Clue.MARKER;
    }
    int clues =
        text.length() <= Spellings.LONGEST ? fixedSpelling(text.toLowerCase(Locale.ROOT)) : 0;
    if (clues != 0) {
      return clues;
    }
    clues = date.parseByPattern(text);
    if (clues == 0) {
      clues = date.parse(text, style.order());
    }
    if (clues != 0) {
      cell = date.cell(style.type());
      return clues;
    }
    clues = number.parse(text, style.mark());
    if (clues != 0
        && !Clue.has(clues, Clue.PERCENT)
        && (Clue.has(clues, Clue.PLAIN_INTEGER)
            ? missing.hasInteger(number.integer)
            : missing.has(number.real))) {
      return Clue.MARKER;
    }
    cell = numberCell(style);
    return clues == 0 ? Clue.WORD : clues;
  }

  /** Parses as {@link #parse} does, where a value is needed: a month or a quantity is one too. */
  int parseAsValue(String text, Style style) {
    int clues = parse(text, style);
    if (clues != Clue.WORD) {
      return clues;
    }
    clues = date.parseMonth(text);
    if (clues != 0) {
      cell = date.cell(style.type());
      return clues;
    }
    clues = quantity().parse(text, style.mark());
    cell =
        Clue.has(clues, Clue.SUFFIX) && style.unitKind() != null
            ? Double.doubleToRawLongBits(quantity().inBaseOf(style.unitKind()))
            : numberCell(style);
    return clues == 0 ? Clue.WORD : clues;
  }

  /** Returns the parser of quantities, which most files never need. */
  QuantityText quantity() {
    if (quantity == null) {
      quantity = new QuantityText(number);
    }
    return quantity;
  }

  private long numberCell(Style style) {
    return style.type() == ColumnType.LONG
        ? number.integer
        : Double.doubleToRawLongBits(number.real);
  }

  /** Returns the currency of a value whose clues say that it has one. */
  @Nullable String currency() {
    return number.currency;
  }

  private int fixedSpelling(String lowerCase) {
    if (Spellings.MISSING.contains(lowerCase)) {
      return Clue.MARKER;
    }
    boolean isTrue = lowerCase.equals("true");
    boolean isYes = Spellings.YES.contains(lowerCase);
    cell = isTrue || isYes ? 1 : 0;
    if (isTrue || lowerCase.equals("false")) {
      return Clue.BOOLEAN;
    }
    return isYes || Spellings.NO.contains(lowerCase) ? Clue.BOOLEAN | Clue.CODE : 0;
  }
}
