package io.skyline.io.internal.value;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.io.InputException;
import io.skyline.io.ReadOptions;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.terminal.TerminalText;
import java.io.Serializable;
import java.util.List;

/** Reads the value of a filter in the type, and with the conventions, of its column. */
public final class LiteralParser {
  private final String column;
  private final Style style;
  private final Evidence evidence;
  private final Conventions conventions;
  private final SourceContext context;
  private final boolean holdsFloats;

  LiteralParser(
      String column,
      Style style,
      Evidence evidence,
      Conventions conventions,
      SourceContext context,
      boolean holdsFloats) {
    this.holdsFloats = holdsFloats;
    this.column = column;
    this.style = style;
    this.evidence = evidence;
    this.conventions = conventions;
    this.context = context;
  }

  /** Returns the parser for a column that was not read from text. */
  public static LiteralParser of(Column column, SourceContext context) {
    return ofTyped(column.name(), column.type(), Floats.isSingle(column), context);
  }

  static LiteralParser ofTyped(
      String name, ColumnType type, boolean holdsFloats, SourceContext context) {
    Conventions conventions = Conventions.of(context.options());
    char mark = conventions.mark == Conventions.UNKNOWN ? '.' : conventions.mark;
    return new LiteralParser(
        name,
        new Style(type, mark, DateOrder.DMY),
        new Evidence(),
        conventions,
        context,
        holdsFloats);
  }

  /** Returns whether a text spells a number, a date, true or false. */
  public static boolean isValue(String literal) {
    int clues = new ValueParser(Conventions.of(ReadOptions.defaults())).look(literal);
    return Clue.has(clues, Clue.VALUE);
  }

  /** Returns a {@code String}, a {@code Double} or a {@code Long}. */
  public Serializable parse(String literal) {
    String text = Spellings.clean(literal);
    if (style.type() == ColumnType.TEXT) {
      return text;
    }
    ValueParser parser = new ValueParser(conventions);
    if (style.isNumeric()) {
      Number number = number(text, parser.number);
      return holdsFloats ? Floats.nearest(number) : number;
    }
    if (style.type() != ColumnType.BOOLEAN) {
      return date(text, parser);
    }
    if (text.equals("0") || text.equals("1")) {
      return Long.valueOf(text);
    }
    if (!Clue.has(parser.parse(text, style), Clue.BOOLEAN)) {
      throw refuse(text, "is not true or false.");
    }
    return parser.cell;
  }

  private Number number(String text, NumberText number) {
    int clues = number.parse(text, style.mark());
    if (clues == 0) {
      throw refuse(text, "is not a number.");
    }
    if (style.mark() == ',' && Clue.has(clues, Clue.MAYBE_POINT)) {
      throw refuse(text, "may have decimals or thousands. Use a decimal comma and no grouping.");
    }
    if (evidence.has(Clue.PERCENT) && Clue.has(clues, Clue.NO_PERCENT)) {
      throw refuse(text, "has no % sign, and the cells have one. Write it as they do.");
    }
    String currency = evidence.currency();
    if (currency != null && number.currency != null && !currency.equals(number.currency)) {
      throw refuse(text, "is not in the currency of the cells, " + currency + ".");
    }
    int decimals = Clue.FRACTION | (style.mark() == '.' ? Clue.MAYBE_POINT : Clue.MAYBE_COMMA);
    // In a column of doubles, round an integer just as the same text in a cell was rounded.
    if (Clue.has(clues, decimals) || evidence.has(decimals)) {
      return number.real;
    }
    return number.integer;
  }

  private Serializable date(String text, ValueParser parser) {
    List<DateOrder> orders =
        conventions.order == null
            ? DateRules.possibleOrders(evidence.clues())
            : List.of(conventions.order);
    int clues = parser.parse(text, new Style(style.type(), '.', orders.get(0)));
    if (!Clue.has(clues, Clue.DATE)) {
      throw refuse(text, "is not a date. Write it as 2024-01-31 or 2024-01-31T12:00:00Z.");
    }
    if (Clue.has(clues, Clue.ORDER_MATTERS) && orders.size() > 1) {
      throw refuse(text, "could be more than one date. Write it as 2024-01-31.");
    }
    boolean fits =
        switch (style.type()) {
          case DATE -> parser.date.isMidnight();
          case INSTANT_MICROS -> !Clue.has(clues, Clue.NANOS);
          default -> !Clue.has(clues, Clue.FAR);
        };
    if (!fits) {
      throw refuse(text, "is finer or further away than the column's dates can be.");
    }
    return parser.cell;
  }

  private InputException refuse(String text, String problem) {
    return context.error(
        "the value %s for column %s %s"
            .formatted(TerminalText.quote(text), TerminalText.quote(column), problem));
  }
}
