package io.skyline.internal.column;

import io.skyline.ColumnType;
import io.skyline.internal.expression.Operator;
import java.util.List;

/** {@code and}, {@code or}, {@code not} and {@code is missing}, in SQL's three-valued logic. */
final class LogicTerm extends Term {
  private final Operator operator;
  private final List<Term> operands;

  LogicTerm(Operator operator, List<Term> operands) {
    super(ColumnType.BOOLEAN, operands);
    this.operator = operator;
    this.operands = operands;
  }

  @Override
  void evaluate(RowBatch rows, Lanes out) {
    Term first = operands.get(0);
    first.evaluate(rows, out);
    if (operator == Operator.IS_MISSING) {
      for (int lane = 0; lane < rows.count; lane++) {
        out.cells[lane] = out.isMissing(first.type, lane) ? 1 : 0;
      }
      out.clearMissing(rows.count);
    } else if (operator == Operator.NOT) {
      for (int lane = 0; lane < rows.count; lane++) {
        out.cells[lane] ^= 1;
      }
    } else {
      join(rows, out, operator == Operator.OR ? 1 : 0);
    }
  }

  /** One decisive operand settles a row: false for {@code and}, and true for {@code or}. */
  private void join(RowBatch rows, Lanes out, long decisive) {
    Lanes next = out.spare();
    for (int i = 1; i < operands.size() && !isSettled(out, rows.count, decisive); i++) {
      operands.get(i).evaluate(rows, next);
      for (int lane = 0; lane < rows.count; lane++) {
        boolean isDecided = decides(out, lane, decisive) || decides(next, lane, decisive);
        out.missing[lane] = !isDecided && (out.missing[lane] || next.missing[lane]);
        out.cells[lane] = isDecided ? decisive : decisive ^ 1;
      }
    }
  }

  private static boolean isSettled(Lanes lanes, int count, long decisive) {
    for (int lane = 0; lane < count; lane++) {
      if (!decides(lanes, lane, decisive)) {
        return false;
      }
    }
    return true;
  }

  private static boolean decides(Lanes lanes, int lane, long decisive) {
    return !lanes.missing[lane] && lanes.cells[lane] == decisive;
  }
}
