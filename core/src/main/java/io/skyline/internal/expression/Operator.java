package io.skyline.internal.expression;

import io.skyline.Comparison;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a {@link Node} does. A function has the name of its constant. */
public enum Operator {
  COLUMN,
  /** Digits, with perhaps a point and an exponent. */
  NUMBER,
  /** A text in quotes. */
  TEXT,
  /** A bare value, such as a date, a quantity or a word, which is read as a column's cells are. */
  VALUE,
  TRUTH,
  NEGATE,
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  POWER,
  LESS,
  AT_MOST,
  EQUAL,
  NOT_EQUAL,
  AT_LEAST,
  GREATER,
  AND,
  OR,
  NOT,
  IS_MISSING,
  ABS(1, 1),
  SQRT(1, 1),
  LN(1, 1),
  LOG10(1, 1),
  EXP(1, 1),
  ROUND(1, 2),
  FLOOR(1, 1),
  CEIL(1, 1),
  LEAST(1, Integer.MAX_VALUE),
  GREATEST(1, Integer.MAX_VALUE),
  COALESCE(1, Integer.MAX_VALUE),
  IF(3, 3),
  KM(4, 4);

  final int fewestArguments;
  final int mostArguments;

  Operator() {
    this(0, 0);
  }

  Operator(int fewestArguments, int mostArguments) {
    this.fewestArguments = fewestArguments;
    this.mostArguments = mostArguments;
  }

  public static Operator of(Comparison comparison) {
    return valueOf(comparison.name());
  }

  static @Nullable Operator function(String name) {
    for (Operator operator : values()) {
      if (operator.isFunction() && operator.name().equalsIgnoreCase(name)) {
        return operator;
      }
    }
    return null;
  }

  public boolean isComparison() {
    return compareTo(LESS) >= 0 && compareTo(GREATER) <= 0;
  }

  public boolean isEquality() {
    return this == EQUAL || this == NOT_EQUAL;
  }

  /** Returns whether its result is one of its operands, which may therefore be of any type. */
  public boolean chooses() {
    return this == LEAST || this == GREATEST || this == COALESCE || this == IF;
  }

  /** Only for a comparison. */
  public Comparison comparison() {
    return Comparison.valueOf(name());
  }

  boolean isFunction() {
    return mostArguments > 0;
  }

  String spelling() {
    return name().toLowerCase(Locale.ROOT);
  }
}
