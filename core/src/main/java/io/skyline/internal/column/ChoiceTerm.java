package io.skyline.internal.column;

import io.skyline.internal.expression.Operator;
import java.util.List;

/**
 * {@code if}, {@code coalesce}, {@code least} and {@code greatest}, whose choices have one type. A
 * choice that no row of the batch takes is not evaluated.
 */
final class ChoiceTerm extends Term {
  private final Operator operator;
  private final List<Term> operands;

  ChoiceTerm(Operator operator, List<Term> operands) {
    super(operands.get(operands.size() - 1).type, operands);
    this.operator = operator;
    this.operands = operands;
  }

  @Override
  void evaluate(RowBatch rows, Lanes out) {
    if (operator == Operator.IF) {
      branch(rows, out);
      return;
    }
    operands.get(0).evaluate(rows, out);
    Lanes next = out.spare();
    for (int i = 1; i < operands.size(); i++) {
      if (operator == Operator.COALESCE && !hasMissing(out, rows.count)) {
        return;
      }
      operands.get(i).evaluate(rows, next);
      for (int lane = 0; lane < rows.count; lane++) {
        if (prefers(next, out, lane)) {
          out.copy(type, next, lane);
        }
      }
    }
  }

  private boolean prefers(Lanes next, Lanes chosen, int lane) {
    if (chosen.isMissing(type, lane) || operator == Operator.COALESCE) {
      return chosen.isMissing(type, lane) && operator == Operator.COALESCE;
    }
    int wanted = operator == Operator.LEAST ? -1 : 1;
    return next.isMissing(type, lane)
        || ComparisonTerm.order(type, next, type, chosen, lane) == wanted;
  }

  private void branch(RowBatch rows, Lanes out) {
    Lanes condition = out.spare();
    Lanes values = condition.spare();
    operands.get(0).evaluate(rows, condition);
    for (int lane = 0; lane < rows.count; lane++) {
      out.setMissing(type, lane);
    }
    take(operands.get(1), 1, rows, condition, values, out);
    take(operands.get(2), 0, rows, condition, values, out);
  }

  private void take(
      Term choice, long truth, RowBatch rows, Lanes condition, Lanes values, Lanes out) {
    boolean isEvaluated = false;
    for (int lane = 0; lane < rows.count; lane++) {
      if (!condition.missing[lane] && condition.cells[lane] == truth) {
        if (!isEvaluated) {
          choice.evaluate(rows, values);
          isEvaluated = true;
        }
        out.copy(type, values, lane);
      }
    }
  }

  private boolean hasMissing(Lanes lanes, int count) {
    for (int lane = 0; lane < count; lane++) {
      if (lanes.isMissing(type, lane)) {
        return true;
      }
    }
    return false;
  }
}
