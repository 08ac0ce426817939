package io.skyline.internal.expression;

import io.skyline.Comparison;
import io.skyline.InvalidQueryException;
import java.util.ArrayList;
import java.util.List;

/** One operation of an expression, with its place in the text. Immutable. */
public final class Node {
  /** Trees are walked by recursion, and a chain such as {@code a+b+c} is as high as it is long. */
  public static final int MOST_HEIGHT = 500;

  /** A list or a computed column repeats its operand, so a short text can mean many operations. */
  public static final int MOST_OPERATIONS = 20_000;

  private final Operator operator;
  private final List<Node> operands;
  private final String text;
  private final int column;
  private final String hint;
  private final Place place;
  private final int height;
  private final int size;

  private Node(
      Operator operator, List<Node> operands, String text, int column, String hint, Place place) {
    this.operator = operator;
    this.operands = List.copyOf(operands);
    this.text = text;
    this.column = column;
    this.hint = hint;
    this.place = place;
    int highest = 0;
    int total = 1;
    for (Node operand : operands) {
      highest = Math.max(highest, operand.height);
      total += operand.size;
    }
    height = highest + 1;
    size = total;
    requireWithinLimits(height, size);
  }

  static Node of(Operator operator, List<Node> operands, Place place) {
    return new Node(operator, operands, "", -1, "", place);
  }

  static Node column(int column, String name, Place place) {
    return new Node(Operator.COLUMN, List.of(), name, column, "", place);
  }

  static Node literal(Operator operator, String text, String hint, Place place) {
    return new Node(operator, List.of(), text, -1, hint, place);
  }

  /** Returns the comparison of a column with a bare value. */
  public static Node comparing(int column, String name, Comparison comparison, String value) {
    String sign = List.of("<", "<=", "=", "!=", ">=", ">").get(comparison.ordinal());
    Place place = new Place(name + sign + value, name.length() + sign.length());
    return of(
        Operator.of(comparison),
        List.of(column(column, name, place), literal(Operator.VALUE, value, "", place)),
        place);
  }

  public Operator operator() {
    return operator;
  }

  public List<Node> operands() {
    return operands;
  }

  public Node operand(int index) {
    return operands.get(index);
  }

  /** Returns the text of a literal, without quotes, or the name of a column. */
  public String text() {
    return text;
  }

  /** Returns the index of a column among the {@link Names}. */
  public int column() {
    return column;
  }

  /** Returns what else a bare value may have meant, as a sentence after a space, or nothing. */
  public String hint() {
    return hint;
  }

  /** Returns the whole text that it is part of. */
  public String source() {
    return place.text();
  }

  /** Returns whether only a type can tell what it means. */
  public boolean isUntyped() {
    return operator == Operator.VALUE || operator == Operator.TEXT;
  }

  /** Returns whether it is a bare ISO date or instant. */
  public boolean isDate() {
    return operator == Operator.VALUE && new Cursor(text).hasDateAt(0);
  }

  /** Returns whether it compares a column with one value. */
  public boolean isPlainComparison() {
    return operator.isComparison()
        && operand(0).operator == Operator.COLUMN
        && operand(1).isUntyped();
  }

  /** Returns the conditions that must all hold for this one to. */
  public List<Node> conjuncts() {
    if (operator != Operator.AND) {
      return List.of(this);
    }
    List<Node> all = new ArrayList<>();
    for (Node operand : operands) {
      all.addAll(operand.conjuncts());
    }
    return all;
  }

  public boolean contains(Operator wanted) {
    for (Node operand : operands) {
      if (operand.contains(wanted)) {
        return true;
      }
    }
    return operator == wanted;
  }

  public void requireWithinLimits(int levels, long operations) {
    if (levels > MOST_HEIGHT) {
      throw error("over " + MOST_HEIGHT + " operations build on each other. Use fewer.");
    }
    if (operations > MOST_OPERATIONS) {
      throw error("written out, this has over " + MOST_OPERATIONS + " operations. Use fewer.");
    }
  }

  /** Returns a refusal that points at this operation. */
  public InvalidQueryException error(String problem) {
    return place.error(problem);
  }
}
