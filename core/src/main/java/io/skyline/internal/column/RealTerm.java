package io.skyline.internal.column;

import io.skyline.ColumnType;
import io.skyline.internal.expression.Operator;
import java.util.List;

/**
 * Arithmetic on doubles, through which NaN carries a missing value. Functions come from {@link
 * StrictMath}, so that a cell is the same each time it is read, compiled or not.
 */
final class RealTerm extends Term {
  private static final double EARTH_RADIUS_KM = 6371.0088;

  private final Operator operator;
  private final List<Term> operands;

  RealTerm(Operator operator, List<Term> operands) {
    super(ColumnType.DOUBLE, operands);
    this.operator = operator;
    this.operands = operands;
  }

  @Override
  void evaluate(RowBatch rows, Lanes out) {
    Lanes lanes = out;
    for (int i = 0; i < operands.size(); i++) {
      lanes = i == 0 ? out : lanes.spare();
      operands.get(i).evaluate(rows, lanes);
    }
    switch (operator) {
      case ADD -> add(out, lanes, rows.count);
      case SUBTRACT -> subtract(out, lanes, rows.count);
      case MULTIPLY -> multiply(out, lanes, rows.count);
      case DIVIDE -> divide(out, lanes, rows.count);
      case KM -> measure(out, rows.count);
      default -> call(out, lanes, rows.count);
    }
  }

  private static void add(Lanes out, Lanes other, int count) {
    for (int lane = 0; lane < count; lane++) {
      out.setReal(lane, out.real(lane) + other.real(lane));
    }
  }

  private static void subtract(Lanes out, Lanes other, int count) {
    for (int lane = 0; lane < count; lane++) {
      out.setReal(lane, out.real(lane) - other.real(lane));
    }
  }

  private static void multiply(Lanes out, Lanes other, int count) {
    for (int lane = 0; lane < count; lane++) {
      out.setReal(lane, out.real(lane) * other.real(lane));
    }
  }

  private static void divide(Lanes out, Lanes other, int count) {
    for (int lane = 0; lane < count; lane++) {
      double divisor = other.real(lane);
      out.setReal(lane, divisor == 0 ? Double.NaN : out.real(lane) / divisor);
    }
  }

  private void call(Lanes out, Lanes last, int count) {
    for (int lane = 0; lane < count; lane++) {
      double value = out.real(lane);
      out.setReal(
          lane,
          switch (operator) {
            case NEGATE -> -value;
            case ABS -> Math.abs(value);
            case SQRT -> Math.sqrt(value);
            case LN -> StrictMath.log(value);
            case LOG10 -> StrictMath.log10(value);
            case EXP -> StrictMath.exp(value);
            case FLOOR -> Math.floor(value);
            case CEIL -> Math.ceil(value);
            case ROUND -> operands.size() == 1 ? round(value) : round(value, last.real(lane));
            case POWER -> power(value, last.real(lane));
            default -> throw new AssertionError(operator);
          });
    }
  }

  /**
   * Java makes 1 of NaN to the power of 0, and infinity of the division in 0 to the power of -1.
   */
  private static double power(double base, double exponent) {
    if (Double.isNaN(base) || (base == 0 && exponent < 0)) {
      return Double.NaN;
    }
    return exponent == 2 ? base * base : StrictMath.pow(base, exponent);
  }

  /** Halves go away from zero. */
  private static double round(double value) {
    double size = Math.abs(value);
    double whole = Math.floor(size);
    return Math.copySign(size - whole >= 0.5 ? whole + 1 : whole, value);
  }

  private static double round(double value, double places) {
    if (Double.isNaN(places) || !Double.isFinite(value)) {
      return Double.isNaN(places) ? places : value;
    }
    double scale = StrictMath.pow(10, Math.abs(places));
    double result = places < 0 ? round(value / scale) * scale : round(value * scale) / scale;
    return Double.isFinite(result) ? result : places < 0 ? 0 : value;
  }

  /** The haversine formula, which stays exact for near places. */
  private static void measure(Lanes out, int count) {
    Lanes longitudes = out.spare();
    Lanes otherLatitudes = longitudes.spare();
    Lanes otherLongitudes = otherLatitudes.spare();
    for (int lane = 0; lane < count; lane++) {
      double from = Math.toRadians(out.real(lane));
      double to = Math.toRadians(otherLatitudes.real(lane));
      double north = StrictMath.sin((to - from) / 2);
      double east =
          StrictMath.sin(Math.toRadians(otherLongitudes.real(lane) - longitudes.real(lane)) / 2);
      double square = north * north + StrictMath.cos(from) * StrictMath.cos(to) * east * east;
      double sine = Math.sqrt(Math.max(0, Math.min(1, square)));
      out.setReal(lane, 2 * EARTH_RADIUS_KM * StrictMath.asin(sine));
    }
  }
}
