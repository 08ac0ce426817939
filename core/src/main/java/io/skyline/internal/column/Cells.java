package io.skyline.internal.column;

import io.skyline.ColumnType;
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
}
