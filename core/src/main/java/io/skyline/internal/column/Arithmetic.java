package io.skyline.internal.column;

import io.skyline.ColumnType;
import io.skyline.internal.expression.Node;
import io.skyline.internal.expression.Operator;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses the term for an operation from the types of its operands. */
final class Arithmetic {
  private static final long SECONDS_A_DAY = 86_400;

  private Arithmetic() {}

  static Operand of(Node node, List<Operand> operands) {
    Operator operator = node.operator();
    boolean isSum = operator == Operator.ADD || operator == Operator.SUBTRACT;
    if (isSum && (operands.get(0).isTime() || operands.get(1).isTime())) {
      return ofTimes(node, operands.get(0), operands.get(1));
    }
    for (int i = 0; i < operands.size(); i++) {
      if (!operands.get(i).isNumber()) {
        throw node.operand(i)
            .error("this is " + operands.get(i).describe() + ", where a number is needed.");
      }
    }
    if (operator == Operator.ROUND && operands.size() > 1 && !operands.get(1).isInteger()) {
      throw node.operand(1).error("the places to round to must be an integer.");
    }
    return new Operand(ofNumbers(node, operands), unitOf(node, operands));
  }

  /** Returns an operand as a type that can hold it. */
  static Term convert(Operand operand, ColumnType type, Node node) {
    if (operand.type() == type) {
      return operand.term();
    }
    if (type == ColumnType.DOUBLE) {
      return operand.asReal();
    }
    long factor = operand.isTime() ? ticksADay(type) / ticksADay(operand.type()) : 1;
    return new IntegerTerm(type, Operator.MULTIPLY, operand.term(), integer(factor), node);
  }

  /** Returns the type that holds all the operands, or refuses them. */
  static ColumnType commonType(Node node, List<Operand> operands) {
    Operand first = operands.get(0);
    ColumnType common = first.type();
    for (Operand next : operands) {
      if (next.isNumber() != first.isNumber() || next.isTime() != first.isTime()) {
        throw node.error(
            "this mixes %s with %s. Use values of one kind."
                .formatted(first.describe(), next.describe()));
      }
      if (next.isTime()) {
        common = ticksADay(next.type()) > ticksADay(common) ? next.type() : common;
      } else if (next.type() != common) {
        boolean isReal = common == ColumnType.DOUBLE || next.type() == ColumnType.DOUBLE;
        common = isReal ? ColumnType.DOUBLE : ColumnType.LONG;
      }
    }
    return common;
  }

  private static Term ofNumbers(Node node, List<Operand> operands) {
    boolean areIntegers = true;
    List<Term> reals = new ArrayList<>();
    for (Operand operand : operands) {
      areIntegers &= operand.isInteger();
      reals.add(operand.asReal());
    }
    Operand first = operands.get(0);
    Term second = operands.size() > 1 ? operands.get(1).term() : integer(0);
    if (areIntegers) {
      switch (node.operator()) {
        case ADD, SUBTRACT, MULTIPLY, NEGATE, ABS, ROUND -> {
          return new IntegerTerm(ColumnType.LONG, node.operator(), first.term(), second, node);
        }
        case FLOOR, CEIL -> {
          return convert(first, ColumnType.LONG, node);
        }
        default -> {}
      }
    }
    return new RealTerm(node.operator(), reals);
  }

  /** A sum or a multiple of a column keeps its unit. A product or a ratio of two has another. */
  private static @Nullable ValueReader unitOf(Node node, List<Operand> operands) {
    ValueReader first = operands.get(0).cells();
    ValueReader last = operands.get(operands.size() - 1).cells();
    return switch (node.operator()) {
      case ADD, SUBTRACT, NEGATE, ABS, FLOOR, CEIL -> first != null ? first : last;
      case ROUND -> first;
      case MULTIPLY -> first == null ? last : last == null ? first : null;
      case DIVIDE -> last == null ? first : null;
      default -> null;
    };
  }

  private static Operand ofTimes(Node node, Operand left, Operand right) {
    boolean adds = node.operator() == Operator.ADD;
    if (left.isTime() && right.isTime() && !adds) {
      ColumnType common = commonType(node, List.of(left, right));
      Term from = convert(left, common, node);
      Term to = convert(right, common, node);
      return new Operand(
          common == ColumnType.DATE
              ? new IntegerTerm(ColumnType.LONG, Operator.SUBTRACT, from, to, node)
              : new TimeTerm(from, to, node),
          null);
    }
    Operand time = adds && right.isTime() ? right : left;
    Operand shift = adds && right.isTime() ? left : right;
    if (!time.isTime()
        || !(time.type() == ColumnType.DATE ? shift.isInteger() : shift.isNumber())) {
      throw node.error(
          "a date can take whole days or be subtracted from another, and an instant likewise with seconds.");
    }
    return new Operand(
        time.type() == ColumnType.DATE
            ? new IntegerTerm(ColumnType.DATE, node.operator(), time.term(), shift.term(), node)
            : new TimeTerm(time.term(), shift.asReal(), node),
        time.cells());
  }

  private static long ticksADay(ColumnType time) {
    return time == ColumnType.DATE ? 1 : SECONDS_A_DAY * TimeTerm.ticksPerSecond(time);
  }

  private static Term integer(long value) {
    return new Term.Constant(ColumnType.LONG, value);
  }
}
