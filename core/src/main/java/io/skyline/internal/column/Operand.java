package io.skyline.internal.column;

import io.skyline.ColumnType;
import org.jspecify.annotations.Nullable;

/**
 * A term, and what is known of its unit.
 *
 * @param cells the reader of the column whose unit and spelling the values still have, if any
 */
record Operand(Term term, @Nullable ValueReader cells) {
  ColumnType type() {
    return term.type;
  }

  boolean isInteger() {
    return type() == ColumnType.LONG || type() == ColumnType.BOOLEAN;
  }

  boolean isNumber() {
    return isInteger() || type() == ColumnType.DOUBLE;
  }

  boolean isTime() {
    return !isNumber() && type() != ColumnType.TEXT;
  }

  /** Only for numbers. */
  Term asReal() {
    return isInteger() ? new Term.Widening(term) : term;
  }

  String describe() {
    return switch (type()) {
      case DOUBLE, LONG -> "a number";
      case BOOLEAN -> "a truth value";
      case DATE -> "a date";
      case INSTANT_MICROS, INSTANT_NANOS -> "an instant";
      case TEXT -> "text";
    };
  }
}
