package io.skyline.internal.column;

import io.skyline.ColumnType;
import io.skyline.internal.expression.Node;
import io.skyline.internal.expression.Operator;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** Exact arithmetic on integers, and on the cells of dates and instants. */
final class IntegerTerm extends Term {
  /** Rounding to more places before the point than this gives 0 for every integer. */
  private static final int MOST_PLACES = 20;

  private final Operator operator;
  private final Term left;
  private final Term right;
  private final Node node;

  /** An operator with one operand ignores the right one. */
  IntegerTerm(ColumnType type, Operator operator, Term left, Term right, Node node) {
    super(type, List.of(left, right));
    this.operator = operator;
    this.left = left;
    this.right = right;
    this.node = node;
  }

  @Override
  void evaluate(RowBatch rows, Lanes out) {
    Lanes other = out.spare();
    left.evaluate(rows, out);
    right.evaluate(rows, other);
    int count = rows.count;
    try {
      for (int lane = 0; lane < count; lane++) {
        out.missing[lane] |= other.missing[lane];
        if (!out.missing[lane]) {
          out.cells[lane] = apply(out.cells[lane], other.cells[lane]);
        }
      }
    } catch (ArithmeticException tooLarge) {
      throw new Overflow(node);
    }
  }

  private long apply(long one, long other) {
    long result =
        switch (operator) {
          case ADD -> Math.addExact(one, other);
          case SUBTRACT -> Math.subtractExact(one, other);
          case MULTIPLY -> Math.multiplyExact(one, other);
          case NEGATE -> Math.negateExact(one);
          case ABS -> Math.absExact(one);
          case ROUND -> other >= 0 ? one : rounded(one, (int) Math.max(other, -MOST_PLACES));
          default -> throw new AssertionError(operator);
        };
    // A day beyond this has no date to print.
    return type == ColumnType.DATE ? Math.toIntExact(result) : result;
  }

  private static long rounded(long integer, int places) {
    return BigDecimal.valueOf(integer).setScale(places, RoundingMode.HALF_UP).longValueExact();
  }
}
