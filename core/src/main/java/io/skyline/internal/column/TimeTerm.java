package io.skyline.internal.column;

import io.skyline.ColumnType;
import io.skyline.internal.expression.Node;
import io.skyline.internal.expression.Operator;
import java.util.List;

/** The seconds between two instants, or an instant some seconds later or earlier. */
final class TimeTerm extends Term {
  private final Term instants;
  private final Term other;
  private final Node node;

  /** The other term is an instant of the same type to subtract, or else seconds as doubles. */
  TimeTerm(Term instants, Term other, Node node) {
    super(
        other.type == ColumnType.DOUBLE ? instants.type : ColumnType.DOUBLE,
        List.of(instants, other));
    this.instants = instants;
    this.other = other;
    this.node = node;
  }

  static long ticksPerSecond(ColumnType instant) {
    return instant == ColumnType.INSTANT_NANOS ? 1_000_000_000 : 1_000_000;
  }

  @Override
  void evaluate(RowBatch rows, Lanes out) {
    Lanes second = out.spare();
    instants.evaluate(rows, out);
    other.evaluate(rows, second);
    double ticks = (double) ticksPerSecond(instants.type);
    for (int lane = 0; lane < rows.count; lane++) {
      if (out.missing[lane] || second.isMissing(other.type, lane)) {
        out.setMissing(type, lane);
      } else if (type == ColumnType.DOUBLE) {
        out.setReal(lane, difference(out.cells[lane], second.cells[lane]) / ticks);
      } else {
        out.cells[lane] = shifted(out.cells[lane], second.real(lane) * ticks);
      }
    }
  }

  /** Subtracting first keeps every tick. Only instants on either side of 1970 can overflow. */
  private static double difference(long one, long other) {
    double rough = (double) one - (double) other;
    return Math.abs(rough) < 0x1p62 ? (double) (one - other) : rough;
  }

  private long shifted(long instant, double ticks) {
    double shift = node.operator() == Operator.SUBTRACT ? -ticks : ticks;
    if (!(Math.abs(shift) < 0x1p63 && Math.abs((double) instant + shift) < 0x1.fffffp62)) {
      throw new Overflow(node);
    }
    return instant + Math.round(shift);
  }
}
