package io.skyline.internal.expression;

import io.skyline.Filter;
import io.skyline.InvalidQueryException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Parses comparisons, {@code in} and {@code is missing}. Here alone, names and values may go
 * without quotes whatever they hold.
 */
public final class Comparisons {
  /** What the comparison stands in, and so which signs end its value. */
  enum Enclosure {
    NONE,
    PARENTHESES,
    LIST
  }

  Enclosure enclosure = Enclosure.NONE;

  private final Parser parser;
  private final Cursor cursor;
  private final Names names;
  private final Lookahead lookahead;

  /** Where the name of a column ends, if the text starts with a bare one. */
  private int firstNameEnd = -1;

  /** The last column that was named without quotes before a test. */
  private @Nullable Node bareColumn;

  Comparisons(Parser parser, Cursor cursor, Names names) {
    this.parser = parser;
    this.cursor = cursor;
    this.names = names;
    lookahead = new Lookahead(cursor, names);
  }

  /**
   * Returns the comparisons with a value that a condition seems to require, without knowledge of
   * the columns. Only parsing it can confirm them.
   */
  public static List<Filter> guessFilters(String condition) {
    Cursor cursor = new Cursor(condition);
    List<Filter> filters = new ArrayList<>();
    int start = 0;
    for (int index = 0; index <= condition.length(); index++) {
      boolean followsSpace = Character.isWhitespace(cursor.charAt(index - 1));
      if (followsSpace && cursor.afterWord(index, "or") >= 0) {
        return List.of();
      }
      if (index == condition.length() || (followsSpace && cursor.afterWord(index, "and") >= 0)) {
        Filter filter = split(condition.substring(start, index));
        if (filter != null) {
          filters.add(filter);
        }
        start = index + "and".length();
      }
    }
    return filters;
  }

  /** Returns null unless the text has exactly one sign, so that no column's name can hold one. */
  private static @Nullable Filter split(String text) {
    Cursor cursor = new Cursor(text);
    Filter only = null;
    for (int index = 0; index < text.length(); index++) {
      String sign = cursor.comparisonAt(index);
      if (!sign.isEmpty()) {
        if (only != null) {
          return null;
        }
        String value = text.substring(index + sign.length()).strip();
        only =
            new Filter(
                text.substring(0, index).strip(),
                Cursor.comparisonOf(sign).comparison(),
                isQuoted(value) ? value.substring(1, value.length() - 1) : value);
        index += sign.length() - 1;
      }
    }
    return only;
  }

  /** Takes the bare name or position of a column, if a test follows it. */
  @Nullable Node testedColumn() {
    Place place = cursor.place();
    int end = lookahead.testedNameEnd(cursor.at);
    if (end < 0) {
      return null;
    }
    String typed = cursor.text.substring(cursor.at, end);
    int column = names.find(typed.strip(), place);
    if (Names.position(typed) == column + 1 && isNumber(column, end)) {
      return null;
    }
    firstNameEnd = cursor.at == cursor.afterSpaces(0) ? end : firstNameEnd;
    cursor.at = end;
    bareColumn = Node.column(column, names.all().get(column), place);
    return bareColumn;
  }

  /** In {@code 2<3*price} and among arguments the 2 is a number, and in {@code 2<5} a position. */
  private boolean isNumber(int column, int end) {
    if (enclosure == Enclosure.LIST) {
      return true;
    }
    String sign = cursor.comparisonAt(end);
    int from = cursor.afterSpaces(end + sign.length());
    boolean orders = !sign.isEmpty() && !Cursor.comparisonOf(sign).isEquality();
    return lookahead.mentionsColumn(from, lookahead.nextStop(from, false, false))
        && (orders || names.contentOf(column) != Content.TEXT);
  }

  /** Parses the test that follows an operand, if one does. */
  Node test(Node left) {
    Place place = cursor.place();
    String sign = cursor.comparisonAt(cursor.at);
    if (!sign.isEmpty()) {
      boolean isFirst = cursor.at == firstNameEnd;
      cursor.at += sign.length();
      return Node.of(Cursor.comparisonOf(sign), List.of(left, right(left, isFirst)), place);
    }
    if (cursor.take("is")) {
      boolean negates = cursor.take("not");
      if (!cursor.take("missing") && !cursor.take("null")) {
        throw cursor.expected("'missing'");
      }
      Node missing = Node.of(Operator.IS_MISSING, List.of(left), place);
      return negates ? Node.of(Operator.NOT, List.of(missing), place) : missing;
    }
    boolean negates = cursor.take("not");
    if (cursor.take("in")) {
      return list(left, negates, place);
    }
    if (negates) {
      throw cursor.expected("'in'");
    }
    return left;
  }

  private Node list(Node left, boolean negates, Place place) {
    if (!cursor.take('(')) {
      throw cursor.expected("'(' and a list");
    }
    Enclosure outer = enclosure;
    enclosure = Enclosure.LIST;
    List<Node> tests = new ArrayList<>();
    Operator test = negates ? Operator.NOT_EQUAL : Operator.EQUAL;
    do {
      Place item = cursor.place();
      tests.add(Node.of(test, List.of(left, right(left, false)), item));
    } while (cursor.take(','));
    if (!cursor.take(')')) {
      throw cursor.expected("',' or ')'");
    }
    enclosure = outer;
    return tests.size() == 1
        ? tests.get(0)
        : Node.of(negates ? Operator.AND : Operator.OR, tests, place);
  }

  /** Parses what an operand is compared with: a quoted text, an expression or a bare value. */
  private Node right(Node left, boolean isFirst) {
    Place place = cursor.place();
    int from = cursor.at;
    int to = endOfRight(left, from);
    String typed = cursor.text.substring(from, to).strip();
    if (typed.isEmpty()) {
      throw cursor.expected("a value, as in a condition such as 'price<=100'");
    }
    Node node;
    if (cursor.quotedEnd(from) == from + typed.length()) {
      node = quoted(left, isFirst && to == cursor.text.length(), from + typed.length(), place);
    } else {
      node = expression(left, typed, to);
      if (node == null) {
        // A quote inside, as in 'O'Brien', need not be doubled.
        String value = isQuoted(typed) ? typed.substring(1, typed.length() - 1) : typed;
        node = Node.literal(Operator.VALUE, value, lookahead.hintFor(from, to), place);
      }
    }
    cursor.at = to;
    return node;
  }

  /** In a bare text, a connective is a word unless a comparison on a column follows. */
  private int endOfRight(Node left, int from) {
    boolean isInParentheses = enclosure != Enclosure.NONE;
    int stop = lookahead.nextStop(from, isInParentheses, enclosure == Enclosure.LIST);
    boolean isQuoted =
        cursor.quotedEnd(from) > 0 && cursor.afterSpaces(cursor.quotedEnd(from)) == stop;
    while (!isQuoted
        && cursor.afterConnective(stop) >= 0
        && !lookahead.startsComparison(cursor.afterConnective(stop))
        && names.contentOf(left) == Content.TEXT) {
      stop = lookahead.nextStop(stop + 1, isInParentheses, enclosure == Enclosure.LIST);
    }
    return stop;
  }

  /**
   * Double quotes hold a value too: if no column has the name, after the bare name of a column of
   * text, and in a lone comparison such as {@code year="2020"}.
   */
  private Node quoted(Node left, boolean isAlone, int end, Place place) {
    String text = cursor.unquoted(place.index(), end);
    if (cursor.charAt(place.index()) == '\'') {
      return Node.literal(Operator.TEXT, text, "", place);
    }
    if (names.has(text)
        && !(isAlone && Names.position(text) >= 0)
        && !(left.equals(bareColumn) && names.contentOf(left) == Content.TEXT)) {
      return parser.sumUpTo(end);
    }
    return Node.literal(Operator.VALUE, text, lookahead.hintFor(place.index() + 1, end - 1), place);
  }

  /** Returns null if the text is a bare value. */
  private @Nullable Node expression(Node left, String typed, int to) {
    int from = cursor.at;
    if (cursor.startsWord(from) && names.has(typed) && names.contentOf(left) != Content.TEXT) {
      return isSpelledLike(left, typed) ? null : columnNamed(typed);
    }
    boolean startsWithName = lookahead.startsWithName(from);
    if (!startsWithName && !hasAny(typed, "+-*/^(")) {
      return null;
    }
    Enclosure outer = enclosure;
    Node node;
    try {
      node = parser.sumUpTo(to);
    } catch (InvalidQueryException noExpression) {
      enclosure = outer;
      boolean wasMeantAsOne =
          startsWithName || hasAny(typed.substring(0, typed.length() - 1), "*^");
      if (wasMeantAsOne && names.contentOf(left) != Content.TEXT && !isSpelledLike(left, typed)) {
        throw noExpression;
      }
      return null;
    }
    if (node.operands().isEmpty() && node.operator() != Operator.COLUMN) {
      // Beside a column, (15) is how accounts write -15.
      return left.operator() == Operator.COLUMN ? null : node;
    }
    if (isSpelledLike(left, typed)) {
      return null;
    }
    return switch (names.contentOf(left)) {
      case TEXT -> isTextExpression(left, node) ? node : null;
      case NUMBERS -> node;
      case SPELLED -> mayBeOneValue(node, typed) ? null : node;
    };
  }

  private Node columnNamed(String name) {
    Place place = cursor.place();
    int column = names.find(name, place);
    return Node.column(column, names.all().get(column), place);
  }

  private boolean isSpelledLike(Node left, String typed) {
    return left.operator() == Operator.COLUMN && names.isSpelledLike(left.column(), typed);
  }

  /** A word after a column of text is a text, even if a column has that name. */
  private static boolean isTextExpression(Node left, Node right) {
    return right.operator().chooses()
        || (left.operator() != Operator.COLUMN && right.operator() == Operator.COLUMN);
  }

  /** Dates and quantities may hold slashes and dashes: 11/2024, 31-01-2024, 5MB/s. */
  private static boolean mayBeOneValue(Node node, String typed) {
    if (hasAny(typed, "*^(") || node.operator() == Operator.ADD) {
      return false;
    }
    return !node.contains(Operator.COLUMN)
        ? !typed.contains(" - ")
        : node.operator() == Operator.DIVIDE
            && node.operand(0).operator() == Operator.VALUE
            && !typed.contains(" ");
  }

  private static boolean isQuoted(String text) {
    return text.length() >= 2
        && (text.charAt(0) == '\'' || text.charAt(0) == '"')
        && text.charAt(0) == text.charAt(text.length() - 1);
  }

  private static boolean hasAny(String text, String signs) {
    for (int index = 0; index < signs.length(); index++) {
      if (text.indexOf(signs.charAt(index)) >= 0) {
        return true;
      }
    }
    return false;
  }
}
