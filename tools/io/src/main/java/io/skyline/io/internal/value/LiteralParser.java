package io.skyline.io.internal.value;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.internal.column.ValueReader;
import io.skyline.io.InputException;
import io.skyline.io.ReadOptions;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.terminal.TerminalText;
import io.skyline.io.internal.unit.Unit;
import io.skyline.io.internal.unit.Units;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;

/** Reads the value of a filter in the type, and with the conventions, of its column. */
public final class LiteralParser implements ValueReader {
  private static final int MINUTES_AN_HOUR = 60;

  /** An unknown suffix up to this long may be part of a label, as in 12A or 2.0rc. */
  private static final int LONGEST_LABEL = 2;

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
    return column instanceof TextConversion.Parsed parsed
        ? parsed.literals
        : ofTyped(column.name(), column.type(), Floats.isSingle(column), context);
  }

  /** Returns the parser for values of a type that no cells give a spelling. */
  public static LiteralParser ofTyped(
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
    int clues = plainParser().look(literal);
    return Clue.has(clues, Clue.VALUE);
  }

  /** Returns whether a text has no digit and spells no value. */
  public static boolean isWord(String literal) {
    return Digits.firstIn(literal) < 0
        && plainParser().parse(Spellings.clean(literal), Style.TEXT) == Clue.WORD;
  }

  /**
   * Returns whether a text spells a month or a quantity. A suffix such as that of 2024Q1 makes a
   * label.
   */
  public static boolean mayBeQuantity(String literal) {
    ValueParser parser = plainParser();
    int clues =
        Digits.firstIn(literal) < 0 ? 0 : parser.parseAsValue(Spellings.clean(literal), Style.TEXT);
    return Clue.has(clues, Clue.VALUE)
        && !(Clue.has(clues, Clue.SUFFIX) && parser.quantity().suffix.matches("\\p{L}\\d+"));
  }

  private static ValueParser plainParser() {
    return new ValueParser(Conventions.of(ReadOptions.defaults()));
  }

  /**
   * Returns whether a text is a duration or has a unit. One like 09:30 may be a time of day among
   * words.
   */
  public static boolean isSurelyQuantity(String literal) {
    QuantityText quantity = new QuantityText(new NumberText());
    return Clue.has(quantity.parse(Spellings.clean(literal), '.'), Clue.SUFFIX)
        && (Units.isKnown(quantity.suffix) || quantity.suffix.length() > LONGEST_LABEL)
        && !literal.matches("\\d\\d(:\\d\\d){1,2}");
  }

  /** Returns whether the column's cells have percent signs. */
  public boolean readsPercentages() {
    return evidence.has(Clue.PERCENT);
  }

  @Override
  public char decimalMark() {
    return style.isNumeric() ? style.mark() : '.';
  }

  @Override
  public double unitsIn(ValueReader other) {
    if (other instanceof LiteralParser that && hasUnits() && that.hasUnits()) {
      for (Unit own : new UnitRules(evidence).unitsOfCells(style)) {
        for (Unit unit : new UnitRules(that.evidence).unitsOfCells(that.style)) {
          if (unit.kind().equals(own.kind())) {
            return unit.convert(BigDecimal.ONE, own);
          }
        }
      }
    }
    return 1;
  }

  @Override
  public Serializable parse(String literal) {
    String text = Spellings.clean(literal);
    if (style.type() == ColumnType.TEXT) {
      return text;
    }
    ValueParser parser = new ValueParser(conventions);
    if (style.isNumeric()) {
      Number number = number(text, parser);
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

  /**
   * Tells on which scale a value was taken, if the cells have suffixes and it could mean another.
   */
  public void noticeScale(String literal) {
    if (!evidence.has(Clue.SUFFIX) || !style.isNumeric()) {
      return;
    }
    String text = Spellings.clean(literal);
    NumberText number = new NumberText();
    String scale = null;
    if (number.parse(text, '.') != 0) {
      scale = number.real == 0 ? null : new UnitRules(evidence).describeScale(style);
    } else if (meansHours(text, new QuantityText(number).parse(text, '.'))) {
      scale = "hours and minutes, as the cells were";
    }
    if (scale != null) {
      context.notice(
          "%s for column %s was read as %s."
              .formatted(TerminalText.quote(text), TerminalText.quote(column), scale));
    }
  }

  private boolean hasUnits() {
    return style.isNumeric() && !evidence.suffixes().isEmpty();
  }

  private Number number(String text, ValueParser parser) {
    NumberText number = parser.number;
    int clues = number.parse(text, style.mark());
    clues = clues == 0 ? parser.quantity().parse(text, style.mark()) : clues;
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
    if (Clue.has(clues, Clue.SUFFIX)) {
      return converted(text, parser.quantity(), clues);
    }
    if (evidence.has(Clue.SUFFIX)
        && Double.isFinite(number.real)
        && number.real != 0
        && !new UnitRules(evidence).takesBareNumbers(style)) {
      throw refuse(
          text, "has no unit, and the cells have several. Write it like " + aQuantity() + ".");
    }
    int decimals = Clue.FRACTION | (style.mark() == '.' ? Clue.MAYBE_POINT : Clue.MAYBE_COMMA);
    // In a column of doubles, round an integer just as the same text in a cell was rounded.
    if (Clue.has(clues, decimals) || evidence.has(decimals)) {
      return number.real;
    }
    return number.integer;
  }

  private Number converted(String text, QuantityText quantity, int clues) {
    if (meansHours(text, clues)) {
      double seconds = quantity.amount().doubleValue();
      return hasOnlyShortClocks() ? seconds / MINUTES_AN_HOUR : seconds * MINUTES_AN_HOUR;
    }
    if (quantity.suffix.equals("m") && !evidence.has(Clue.SUFFIX)) {
      throw refuse(
          text, "may be millions or a unit, and the cells have none. Write the number in full.");
    }
    // Cells such as 1:30 may be hours, so a unit says nothing about them.
    boolean isUnlikeClocks = hasOnlyShortClocks() && !Clue.has(clues, Clue.SHORT_CLOCK);
    Double value =
        isUnlikeClocks || evidence.has(Clue.PERCENT)
            ? null
            : new UnitRules(evidence).convert(quantity.amount(), quantity.suffix, style);
    if (value == null) {
      throw refuse(
          text,
          evidence.has(Clue.SUFFIX)
              ? "does not convert to the unit of the cells. Write it like " + aQuantity() + "."
              : "is not a number as the cells are: they have no unit.");
    }
    return value;
  }

  /** Where 12:00 meets cells like 09:30:00, or 12:00:00 cells like 09:30, both start with hours. */
  private boolean meansHours(String text, int clues) {
    return text.indexOf(':') >= 0
        && evidence.suffixes().keySet().equals(Set.of(Units.DURATION))
        && (Clue.has(clues, Clue.SHORT_CLOCK)
            ? !evidence.has(Clue.SHORT_CLOCK)
            : hasOnlyShortClocks());
  }

  private boolean hasOnlyShortClocks() {
    return evidence.has(Clue.SHORT_CLOCK) && !evidence.has(Clue.SURE_UNIT);
  }

  private String aQuantity() {
    return ColumnBuilder.quote(evidence.first(Clue.SUFFIX));
  }

  private Serializable date(String text, ValueParser parser) {
    List<DateOrder> orders =
        conventions.order == null
            ? DateRules.possibleOrders(evidence.clues())
            : List.of(conventions.order);
    int clues = parser.parseAsValue(text, new Style(style.type(), '.', orders.get(0)));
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
