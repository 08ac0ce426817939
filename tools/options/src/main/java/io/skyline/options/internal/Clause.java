package io.skyline.options.internal;

import io.skyline.Comparison;
import io.skyline.InvalidQueryException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An option value of the form column, operator, value. */
record Clause(String column, String operator, String value) {
  /** Longer ones first, so that {@code <=} is not read as {@code <}. */
  private static final List<String> COMPARISONS =
      List.of("<=", ">=", "!=", "<>", "==", "<", ">", "=");

  static Clause ofFilter(String text, ColumnNames names) {
    return split(text, COMPARISONS, names, "--where needs a condition such as 'price<=100'");
  }

  /**
   * Returns null unless the text has exactly one operator, so that no column's name can hold one.
   */
  static @Nullable Clause ofPlainFilter(String text) {
    Clause only = null;
    for (int at = 0; at < text.length(); at++) {
      String operator = operatorAt(text, at, COMPARISONS);
      if (operator != null && only != null) {
        return null;
      }
      if (operator != null) {
        only =
            new Clause(
                text.substring(0, at), operator, text.substring(at + operator.length()).strip());
        at += operator.length() - 1;
      }
    }
    return only;
  }

  static Clause ofOrder(String text, ColumnNames names) {
    return split(text, List.of("="), names, "--order needs COL=best,next,...");
  }

  Comparison comparison() {
    return switch (operator) {
      case "<" -> Comparison.LESS;
      case "<=" -> Comparison.AT_MOST;
      case ">" -> Comparison.GREATER;
      case ">=" -> Comparison.AT_LEAST;
      case "!=", "<>" -> Comparison.NOT_EQUAL;
      default -> Comparison.EQUAL;
    };
  }

  /** Returns the value without the quotes that SQL habits put around it. */
  String unquotedValue() {
    boolean quoted =
        value.length() >= 2
            && (value.startsWith("'") || value.startsWith("\""))
            && value.charAt(0) == value.charAt(value.length() - 1);
    return quoted ? value.substring(1, value.length() - 1) : value;
  }

  /** Names may hold operators too, so the split is after the longest name of a column. */
  private static Clause split(String text, List<String> operators, ColumnNames names, String form) {
    Clause best = null;
    int at = 0;
    while (at < text.length()) {
      String operator = operatorAt(text, at, operators);
      if (operator != null && (best == null || names.knows(text.substring(0, at)))) {
        String value = text.substring(at + operator.length()).strip();
        best = new Clause(text.substring(0, at), operator, value);
      }
      at += operator == null ? 1 : operator.length();
    }
    if (best == null || best.value.isEmpty()) {
      throw new InvalidQueryException(form + ", not '" + text + "'.");
    }
    return best;
  }

  private static @Nullable String operatorAt(String text, int at, List<String> operators) {
    for (String operator : operators) {
      if (text.startsWith(operator, at)) {
        return operator;
      }
    }
    return null;
  }
}
