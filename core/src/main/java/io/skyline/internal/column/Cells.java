package io.skyline.internal.column;

import io.skyline.ColumnType;
import io.skyline.Comparison;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;

/** The conventions of a column's 64-bit cells. */
public final class Cells {
  /** What a missing cell reads as in every type but DOUBLE. A real value may read the same. */
  public static final long MISSING_INTEGER = Long.MIN_VALUE;

  private Cells() {}

  /** Returns a text that reads back as the same value. */
  public static String format(ColumnType type, long cell) {
    return switch (type) {
      case DOUBLE -> Double.toString(Double.longBitsToDouble(cell));
      case LONG -> Long.toString(cell);
      case BOOLEAN -> Boolean.toString(cell != 0);
      case DATE -> LocalDate.ofEpochDay(cell).toString();
      case INSTANT_MICROS -> Instant.EPOCH.plus(cell, ChronoUnit.MICROS).toString();
      case INSTANT_NANOS -> Instant.EPOCH.plusNanos(cell).toString();
      case TEXT -> throw new IllegalArgumentException("A text column has no cells.");
    };
  }

  /** Compares an integer with a double exactly, and returns -1, 0 or 1. */
  public static int compare(long integer, double real) {
    if (real >= 0x1p63 || real < -0x1p63) {
      return real > 0 ? -1 : 1;
    }
    long whole = (long) real;
    return integer != whole
        ? Long.compare(integer, whole)
        : (int) -Math.signum(real - (double) whole);
  }

  /** Returns whether a comparison holds for a left value that is in this order to the right. */
  public static boolean holds(Comparison comparison, int order) {
    return switch (comparison) {
      case LESS -> order < 0;
      case AT_MOST -> order <= 0;
      case EQUAL -> order == 0;
      case NOT_EQUAL -> order != 0;
      case AT_LEAST -> order >= 0;
      case GREATER -> order > 0;
    };
  }
}
