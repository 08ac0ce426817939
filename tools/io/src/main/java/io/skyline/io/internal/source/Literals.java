package io.skyline.io.internal.source;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.Comparison;
import java.io.Serializable;

/** Reads the value of a filter in the type of its column. */
public final class Literals {
  private Literals() {}

  /** Returns whether the filter only makes sense on numbers or dates. */
  public static boolean needsValues(Comparison comparison, String literal) {
    return !literal.isEmpty() && Character.isDigit(literal.charAt(literal.length() - 1));
  }

  static Serializable parse(Column column, String literal, SourceContext context) {
    return column.type() == ColumnType.TEXT ? literal : Double.valueOf(literal);
  }
}
