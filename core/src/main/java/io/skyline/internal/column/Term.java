package io.skyline.internal.column;

import io.skyline.Column;
import io.skyline.ColumnType;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/** A typed part of an expression, which is evaluated a batch at a time. Immutable. */
abstract class Term {
  final ColumnType type;
  final int height;
  final long size;
  private final boolean hasOptionalOperand;

  Term(ColumnType type, List<Term> operands) {
    this.type = type;
    int highest = 0;
    long total = 1;
    boolean isOptional = false;
    for (Term operand : operands) {
      highest = Math.max(highest, operand.height);
      total += operand.size;
      isOptional |= operand.mayBeMissing();
    }
    height = highest + 1;
    size = total;
    hasOptionalOperand = isOptional;
  }

  /** Arithmetic on doubles may give no number. Any other gap comes from an operand. */
  boolean mayBeMissing() {
    return type == ColumnType.DOUBLE || hasOptionalOperand;
  }

  /**
   * Fills the lanes, and may use their spares.
   *
   * @throws Overflow if an integer does not fit
   */
  abstract void evaluate(RowBatch rows, Lanes out);

  /** The cells of a column. */
  static final class Input extends Term {
    private final Column column;

    Input(Column column) {
      super(column.type(), List.of());
      this.column = column;
    }

    @Override
    boolean mayBeMissing() {
      return super.mayBeMissing() || column.mayHaveMissing();
    }

    @Override
    void evaluate(RowBatch rows, Lanes out) {
      if (type == ColumnType.TEXT) {
        for (int lane = 0; lane < rows.count; lane++) {
          out.texts()[lane] = column.text(rows.row(lane));
        }
        return;
      }
      rows.read(column, out.cells);
      for (int lane = 0; type != ColumnType.DOUBLE && lane < rows.count; lane++) {
        out.missing[lane] =
            out.cells[lane] == Cells.MISSING_INTEGER && column.isMissing(rows.row(lane));
      }
    }
  }

  /** The same value in every row. */
  static final class Constant extends Term {
    private final Serializable value;

    /** Takes a value as a {@link ValueReader} gives it for a column of a type. */
    Constant(ColumnType type, Serializable value) {
      super(
          value instanceof Double
              ? ColumnType.DOUBLE
              : type == ColumnType.DOUBLE ? ColumnType.LONG : type,
          List.of());
      this.value = value;
    }

    @Override
    void evaluate(RowBatch rows, Lanes out) {
      if (value instanceof String text) {
        Arrays.fill(out.texts(), 0, rows.count, text);
        return;
      }
      long cell = value instanceof Double real ? Double.doubleToRawLongBits(real) : (Long) value;
      Arrays.fill(out.cells, 0, rows.count, cell);
      out.clearMissing(rows.count);
    }
  }

  /** Integers as doubles. */
  static final class Widening extends Term {
    private final Term integers;

    Widening(Term integers) {
      super(ColumnType.DOUBLE, List.of(integers));
      this.integers = integers;
    }

    @Override
    void evaluate(RowBatch rows, Lanes out) {
      integers.evaluate(rows, out);
      int count = rows.count;
      for (int lane = 0; lane < count; lane++) {
        out.setReal(lane, out.missing[lane] ? Double.NaN : (double) out.cells[lane]);
      }
    }
  }
}
