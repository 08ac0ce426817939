package io.skyline.io.internal.document;

import com.fasterxml.jackson.core.JsonToken;

/** Sets of the kinds of JSON value, as bits. Null is of no kind. */
final class Kinds {
  static final int OBJECT = 1;
  static final int ARRAY = 1 << 1;
  static final int TEXT = 1 << 2;
  static final int BOOLEAN = 1 << 3;
  static final int INTEGER = 1 << 4;
  static final int DECIMAL = 1 << 5;

  static final int NESTED = OBJECT | ARRAY;

  private Kinds() {}

  static int of(JsonToken token) {
    return switch (token) {
      case START_OBJECT -> OBJECT;
      case START_ARRAY -> ARRAY;
      case VALUE_STRING -> TEXT;
      case VALUE_TRUE, VALUE_FALSE -> BOOLEAN;
      case VALUE_NUMBER_INT -> INTEGER;
      case VALUE_NUMBER_FLOAT -> DECIMAL;
      default -> 0;
    };
  }

  /** Returns whether there are several kinds, where all numbers are one. */
  static boolean areMixed(int kinds) {
    return Integer.bitCount((kinds & DECIMAL) == 0 ? kinds : kinds & ~INTEGER) > 1;
  }
}
