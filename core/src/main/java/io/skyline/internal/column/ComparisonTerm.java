package io.skyline.internal.column;

import io.skyline.ColumnType;
import io.skyline.Comparison;
import java.util.List;
import java.util.Objects;

/** A comparison of two terms of one type, or exactly of an integer with a double. */
final class ComparisonTerm extends Term {
  private final Term left;
  private final Term right;

  /** The result where the left value is less, equal and greater. */
  private final long[] results = new long[3];

  ComparisonTerm(Comparison comparison, Term left, Term right) {
    super(ColumnType.BOOLEAN, List.of(left, right));
    this.left = left;
    this.right = right;
    for (int order = -1; order <= 1; order++) {
      results[order + 1] = Cells.holds(comparison, order) ? 1 : 0;
    }
  }

  @Override
  void evaluate(RowBatch rows, Lanes out) {
    Lanes other = out.spare();
    left.evaluate(rows, out);
    right.evaluate(rows, other);
    for (int lane = 0; lane < rows.count; lane++) {
      boolean isMissing = out.isMissing(left.type, lane) || other.isMissing(right.type, lane);
      out.cells[lane] = isMissing ? 0 : results[order(left.type, out, right.type, other, lane) + 1];
      out.missing[lane] = isMissing;
    }
  }

  /** Returns -1, 0 or 1 for two values that are not missing. */
  static int order(ColumnType type, Lanes one, ColumnType otherType, Lanes other, int lane) {
    if (type == ColumnType.TEXT) {
      String text = Objects.requireNonNull(one.texts()[lane]);
      return Integer.signum(text.compareTo(Objects.requireNonNull(other.texts()[lane])));
    }
    if (type != ColumnType.DOUBLE) {
      return otherType == ColumnType.DOUBLE
          ? Cells.compare(one.cells[lane], other.real(lane))
          : Long.compare(one.cells[lane], other.cells[lane]);
    }
    if (otherType != ColumnType.DOUBLE) {
      return -Cells.compare(other.cells[lane], one.real(lane));
    }
    return (one.real(lane) > other.real(lane) ? 1 : 0)
        - (one.real(lane) < other.real(lane) ? 1 : 0);
  }
}
