package io.skyline.internal.expression;

import io.skyline.ColumnType;

/** As much of a type as the grammar needs, to tell a bare value from an expression. */
public enum Content {
  /** After {@code home=}, the word {@code away} is a text even if a column has that name. */
  TEXT,
  /** After {@code share<}, {@code 1/2} is a division. */
  NUMBERS,
  /** Dates and quantities. After {@code month<}, {@code 11/2024} is one value. */
  SPELLED;

  public static Content of(ColumnType type) {
    return switch (type) {
      case TEXT -> TEXT;
      case DOUBLE, LONG, BOOLEAN -> NUMBERS;
      case DATE, INSTANT_MICROS, INSTANT_NANOS -> SPELLED;
    };
  }
}
