package io.skyline.internal.column;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.internal.expression.Node;
import io.skyline.internal.expression.Operator;
import java.util.ArrayList;
import java.util.List;

/**
 * Makes computed columns of parsed expressions. It throws a {@code SkylineException} where types or
 * values do not fit. Not thread-safe.
 */
public final class Compiler {
  /** What the names of an expression stand for. */
  public interface Inputs {
    Column column(Node reference);

    /** Returns the reader of values that are spelled as the cells of that column are. */
    ValueReader readerOf(Node reference);

    /** Returns the reader of values of a type, where no column gives them a spelling. */
    ValueReader readerOf(ColumnType type);
  }

  private final Inputs inputs;
  private final Literals literals;

  public Compiler(Inputs inputs) {
    this.inputs = inputs;
    literals = new Literals(inputs);
  }

  public ComputedColumn column(String name, Node expression) {
    return new ComputedColumn(name, compile(expression));
  }

  /** Returns a column of booleans. */
  public ComputedColumn condition(String name, Node condition) {
    return new ComputedColumn(name, new Operand(truth(condition), null));
  }

  /**
   * Returns all that the readers have said so far. Where these and the types of the inputs are
   * equal, the same expressions give the same columns.
   */
  public List<Object> readings() {
    return literals.readings;
  }

  private Operand compile(Node node) {
    Operator operator = node.operator();
    Operand result =
        switch (operator) {
          case COLUMN -> input(node);
          case NUMBER, TEXT, VALUE, TRUTH -> literals.alone(node);
          case AND, OR, NOT -> logic(node);
          case IS_MISSING ->
              new Operand(new LogicTerm(operator, List.of(compile(node.operand(0)).term())), null);
          case LESS, AT_MOST, EQUAL, NOT_EQUAL, AT_LEAST, GREATER -> comparison(node);
          case IF, COALESCE, LEAST, GREATEST -> choice(node);
          case ADD, SUBTRACT, DIVIDE -> Arithmetic.of(node, alike(node, node.operands()));
          default -> Arithmetic.of(node, each(node.operands()));
        };
    // Conversions may double the height of the tree that was typed.
    node.requireWithinLimits(result.term().height / 2, result.term().size / 2);
    return result;
  }

  /** The terms of a computed column join this one's, which spares a copy of every batch. */
  private Operand input(Node reference) {
    Column column = inputs.column(reference);
    return column instanceof ComputedColumn computed
        ? computed.operand
        : new Operand(new Term.Input(column), inputs.readerOf(reference));
  }

  private Term truth(Node node) {
    Operand operand = compile(node);
    if (operand.type() != ColumnType.BOOLEAN) {
      throw node.error(
          "this is "
              + operand.describe()
              + ", and no condition. Compare it, as in --where 'price<=100'.");
    }
    return operand.term();
  }

  private Operand logic(Node node) {
    List<Term> terms = new ArrayList<>();
    for (Node operand : node.operands()) {
      terms.add(truth(operand));
    }
    return new Operand(new LogicTerm(node.operator(), terms), null);
  }

  private Operand comparison(Node node) {
    List<Operand> sides = alike(node, node.operands());
    ColumnType common = Arithmetic.commonType(node, sides);
    Operand left = sides.get(0);
    Operand right = sides.get(1);
    // Numbers stay as they are, since a double cannot hold every integer.
    return new Operand(
        new ComparisonTerm(
            node.operator().comparison(),
            left.isTime() ? Arithmetic.convert(left, common, node) : left.term(),
            right.isTime() ? Arithmetic.convert(right, common, node) : right.term()),
        null);
  }

  private Operand choice(Node node) {
    List<Term> terms = new ArrayList<>();
    if (node.operator() == Operator.IF) {
      terms.add(truth(node.operand(0)));
    }
    List<Operand> choices =
        alike(node, node.operands().subList(terms.size(), node.operands().size()));
    ColumnType common = Arithmetic.commonType(node, choices);
    ValueReader cells = null;
    for (Operand choice : choices) {
      terms.add(Arithmetic.convert(choice, common, node));
      cells = cells == null && choice.type() == common ? choice.cells() : cells;
    }
    return new Operand(new ChoiceTerm(node.operator(), terms), cells);
  }

  private List<Operand> each(List<Node> nodes) {
    List<Operand> operands = new ArrayList<>();
    for (Node node : nodes) {
      operands.add(compile(node));
    }
    return operands;
  }

  /** Compiles operands that share a unit: that of the first one that has any. */
  private List<Operand> alike(Node parent, List<Node> nodes) {
    Operand[] operands = new Operand[nodes.size()];
    Operand model = null;
    boolean isInput = false;
    boolean isSum = parent.operator() == Operator.ADD || parent.operator() == Operator.SUBTRACT;
    for (int i = 0; i < operands.length; i++) {
      Node node = nodes.get(i);
      if (!node.isUntyped()) {
        operands[i] = compile(node);
        if (model == null || (model.cells() == null && operands[i].cells() != null)) {
          model = operands[i];
          isInput = node.operator() == Operator.COLUMN && model.term() instanceof Term.Input;
        }
      }
    }
    for (int i = 0; i < operands.length; i++) {
      Node node = nodes.get(i);
      if (model == null || (node.isDate() && model.isNumber() && isSum)) {
        operands[i] = literals.alone(node);
      } else if (node.isUntyped() && model.isTime() && parent.operator() == Operator.ADD) {
        throw node.error("add a plain number: days to a date, or seconds to an instant.");
      } else if (node.isUntyped()) {
        operands[i] = literals.beside(model, isInput && parent.operator().isComparison(), node);
      } else {
        operands[i] = literals.inUnitOf(model, operands[i]);
      }
    }
    return List.of(operands);
  }
}
