package io.skyline.internal.column;

import io.skyline.ColumnType;
import io.skyline.SkylineException;
import io.skyline.internal.expression.Node;
import io.skyline.internal.expression.Operator;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives the literals of an expression their values, and its columns one unit. */
final class Literals {
  /** The types that a value is tried as where nothing beside it has one. */
  private static final List<ColumnType> TRIED =
      List.of(ColumnType.DOUBLE, ColumnType.DATE, ColumnType.INSTANT_MICROS);

  final List<Object> readings = new ArrayList<>();
  private final Compiler.Inputs inputs;

  Literals(Compiler.Inputs inputs) {
    this.inputs = inputs;
  }

  Operand alone(Node node) {
    if (node.operator() == Operator.TRUTH) {
      return constant(ColumnType.BOOLEAN, node.text().equalsIgnoreCase("true") ? 1L : 0L, null);
    }
    if (node.operator() == Operator.TEXT) {
      return constant(ColumnType.TEXT, node.text(), null);
    }
    Serializable number = StandardValues.number(node.text());
    if (number != null) {
      return constant(ColumnType.LONG, number, null);
    }
    for (ColumnType type : TRIED) {
      try {
        return constant(type, inputs.readerOf(type).parse(node.text()), null);
      } catch (SkylineException notOfThisType) {
        // The next type may fit.
      }
    }
    throw node.error(
        "'%s' is no number or date. A unit needs a column with units beside it, and a text needs single quotes."
            .formatted(node.text()));
  }

  /**
   * Reads a value as another operand is spelled.
   *
   * @param isFilter whether a column is compared with it, so that even a plain number must suit the
   *     cells
   */
  Operand beside(Operand model, boolean isFilter, Node node) {
    Serializable number = model.isNumber() && !isFilter ? StandardValues.number(node.text()) : null;
    if (number != null) {
      return constant(ColumnType.LONG, number, null);
    }
    ValueReader reader = model.cells() != null ? model.cells() : inputs.readerOf(model.type());
    try {
      Serializable value = reader.parse(node.text());
      boolean isBoolean = model.type() == ColumnType.BOOLEAN;
      return constant(
          model.isNumber() && !isBoolean ? ColumnType.LONG : model.type(), value, model.cells());
    } catch (SkylineException unreadable) {
      if (isFilter || model.cells() != null) {
        throw node.error(unreadable.getMessage() + node.hint());
      }
      throw node.error(
          "'%s' is not %s, as what stands beside it is.%s"
              .formatted(node.text(), model.describe(), node.hint()));
    }
  }

  /** Converts a number, as where one column has {@code ms} throughout and another {@code s}. */
  Operand inUnitOf(Operand model, Operand operand) {
    ValueReader unit = model.cells();
    if (unit == null || operand.cells() == null || !operand.isNumber()) {
      return operand;
    }
    double factor = unit.unitsIn(operand.cells());
    readings.add(factor);
    if (factor == 1) {
      return operand;
    }
    // A thousandth is no double, so dividing by a thousand is more exact.
    boolean divides = factor < 1;
    Term by =
        new Term.Constant(ColumnType.DOUBLE, divides ? operand.cells().unitsIn(unit) : factor);
    return new Operand(
        new RealTerm(divides ? Operator.DIVIDE : Operator.MULTIPLY, List.of(operand.asReal(), by)),
        unit);
  }

  private Operand constant(ColumnType type, Serializable value, @Nullable ValueReader cells) {
    readings.add(value);
    return new Operand(new Term.Constant(type, value), cells);
  }
}
