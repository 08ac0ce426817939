package io.skyline.internal.expression;

import io.skyline.InvalidQueryException;
import java.util.ArrayList;
import java.util.List;

/**
 * Parses by recursive descent, with a method for each level of precedence. {@link Comparisons} has
 * the level between {@code not} and sums.
 */
public final class Parser {
  public static final int MOST_CHARACTERS = 10_000;
  public static final int MOST_NESTING = 64;

  private final Cursor cursor;
  private final Names names;
  private final Comparisons comparisons;
  private int nesting;

  private Parser(String text, Names names) {
    this.names = names;
    cursor = new Cursor(text);
    comparisons = new Comparisons(this, cursor, names);
  }

  /** Parses an expression, or throws {@link InvalidQueryException} with the place. */
  public static Node expression(String text, Names names) {
    requireShort(text);
    Parser parser = new Parser(text, names);
    Node node = parser.or();
    parser.requireEnd();
    return node;
  }

  /** Parses an expression that must depend on the row. */
  public static Node condition(String text, Names names) {
    Node node = expression(text, names);
    if (!node.contains(Operator.COLUMN)) {
      throw node.error("the condition names no column. " + names.describe());
    }
    return node;
  }

  private static void requireShort(String text) {
    if (text.length() > MOST_CHARACTERS) {
      throw new Place(text, MOST_CHARACTERS)
          .error("an expression may have " + MOST_CHARACTERS + " characters. Split it.");
    }
  }

  /** Parses a sum that fills the text up to an index. */
  Node sumUpTo(int end) {
    int outerEnd = cursor.end;
    int outerNesting = nesting;
    cursor.end = end;
    try {
      Node node = sum();
      requireEnd();
      return node;
    } finally {
      cursor.end = outerEnd;
      nesting = outerNesting;
    }
  }

  private void requireEnd() {
    if (!cursor.isAtEnd()) {
      throw cursor.expected("an operator");
    }
  }

  private Node or() {
    Place place = cursor.place();
    List<Node> operands = new ArrayList<>();
    do {
      operands.add(and());
    } while (cursor.take("or"));
    return operands.size() == 1 ? operands.get(0) : Node.of(Operator.OR, operands, place);
  }

  private Node and() {
    Place place = cursor.place();
    List<Node> operands = new ArrayList<>();
    do {
      operands.add(not());
    } while (cursor.take("and"));
    return operands.size() == 1 ? operands.get(0) : Node.of(Operator.AND, operands, place);
  }

  private Node not() {
    Place place = cursor.place();
    Node column = comparisons.testedColumn();
    if (column != null || !cursor.take("not")) {
      return comparisons.test(column != null ? column : sum());
    }
    descend(place);
    return ascend(Node.of(Operator.NOT, List.of(not()), place));
  }

  private Node sum() {
    Node left = product();
    while (true) {
      Place place = cursor.place();
      boolean adds = cursor.take('+');
      if (!adds && !cursor.take('-')) {
        return left;
      }
      left = Node.of(adds ? Operator.ADD : Operator.SUBTRACT, List.of(left, product()), place);
    }
  }

  private Node product() {
    Node left = signed();
    while (true) {
      Place place = cursor.place();
      boolean multiplies = cursor.take('*');
      if (!multiplies && !cursor.take('/')) {
        return left;
      }
      Operator operator = multiplies ? Operator.MULTIPLY : Operator.DIVIDE;
      left = Node.of(operator, List.of(left, signed()), place);
    }
  }

  private Node signed() {
    Place place = cursor.place();
    boolean negates = cursor.take('-');
    if (!negates && !cursor.take('+')) {
      return power();
    }
    descend(place);
    Node operand = ascend(signed());
    if (!negates) {
      return operand;
    }
    // The least integer has no positive twin, and a quantity must stay one to be read.
    boolean isLiteral =
        operand.operator() == Operator.NUMBER || operand.operator() == Operator.VALUE;
    return isLiteral && !operand.text().startsWith("-")
        ? Node.literal(operand.operator(), "-" + operand.text(), "", place)
        : Node.of(Operator.NEGATE, List.of(operand), place);
  }

  private Node power() {
    Node base = operand();
    Place place = cursor.place();
    if (!cursor.take('^')) {
      return base;
    }
    descend(place);
    return ascend(Node.of(Operator.POWER, List.of(base, signed()), place));
  }

  private Node operand() {
    Place place = cursor.place();
    int from = cursor.at;
    if (cursor.take('(')) {
      return enclosed(false, place).get(0);
    }
    if (cursor.startsNumber(from)) {
      cursor.at = cursor.valueEnd(from);
      String text = cursor.text.substring(from, cursor.at);
      if (cursor.at == cursor.numberEnd(from)) {
        return Node.literal(Operator.NUMBER, text, "", place);
      }
      return names.has(text) ? column(text, place) : Node.literal(Operator.VALUE, text, "", place);
    }
    if (cursor.startsWord(from)) {
      cursor.at = cursor.wordEnd(from);
      return word(cursor.text.substring(from, cursor.at), place);
    }
    char quote = cursor.charAt(from);
    if (quote != '\'' && quote != '"') {
      throw cursor.expected("a column, a value or '('");
    }
    cursor.at = cursor.quotedEnd(from);
    if (cursor.at < 0) {
      throw place.error("this quote is never closed.");
    }
    String text = cursor.unquoted(from, cursor.at);
    return quote == '"' ? column(text, place) : Node.literal(Operator.TEXT, text, "", place);
  }

  private Node word(String word, Place place) {
    if (cursor.take('(')) {
      return call(word, place);
    }
    if (!names.has(word) && (word.equalsIgnoreCase("true") || word.equalsIgnoreCase("false"))) {
      return Node.literal(Operator.TRUTH, word, "", place);
    }
    if (!names.has(word) && word.equalsIgnoreCase("inf")) {
      return Node.literal(Operator.NUMBER, word, "", place);
    }
    return column(word, place);
  }

  private Node column(String name, Place place) {
    int column = names.find(name, place);
    if (column < 0) {
      throw place.error(Mistakes.noColumn(name, place, names));
    }
    return Node.column(column, names.all().get(column), place);
  }

  private Node call(String name, Place place) {
    Operator function = Operator.function(name);
    if (function == null) {
      throw place.error(Mistakes.noFunction(name, place, names));
    }
    List<Node> arguments = enclosed(true, place);
    if (arguments.size() < function.fewestArguments || arguments.size() > function.mostArguments) {
      throw place.error(Mistakes.wrongCount(function, arguments.size()));
    }
    return Node.of(function, arguments, place);
  }

  /** Parses what follows an opening parenthesis, and the closing one. */
  private List<Node> enclosed(boolean isList, Place place) {
    descend(place);
    Comparisons.Enclosure outer = comparisons.enclosure;
    comparisons.enclosure = isList ? Comparisons.Enclosure.LIST : Comparisons.Enclosure.PARENTHESES;
    List<Node> items = new ArrayList<>();
    do {
      items.add(or());
    } while (isList && cursor.take(','));
    if (!cursor.take(')')) {
      throw cursor.expected(isList ? "',' or ')'" : "')'");
    }
    comparisons.enclosure = outer;
    nesting--;
    return items;
  }

  private void descend(Place place) {
    if (++nesting > MOST_NESTING) {
      throw place.error("an expression may nest " + MOST_NESTING + " levels deep. Split it.");
    }
  }

  private Node ascend(Node node) {
    nesting--;
    return node;
  }
}
