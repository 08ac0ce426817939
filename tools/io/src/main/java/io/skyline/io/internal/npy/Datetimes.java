package io.skyline.io.internal.npy;

import io.skyline.ColumnType;
import java.time.DateTimeException;
import java.time.LocalDate;

/** Converts the units of {@code datetime64} to those of a cell. */
final class Datetimes {
  private static final LocalDate EPOCH = LocalDate.ofEpochDay(0);

  private Datetimes() {}

  static ColumnType typeOf(String unit) {
    return switch (unit) {
      case "Y", "M", "W", "D" -> ColumnType.DATE;
      case "ns" -> ColumnType.INSTANT_NANOS;
      default -> ColumnType.INSTANT_MICROS;
    };
  }

  static boolean fits(String unit, long count) {
    try {
      long cell = cell(unit, count);
      return typeOf(unit) != ColumnType.DATE || cell == (int) cell;
    } catch (ArithmeticException | DateTimeException e) {
      return false;
    }
  }

  static long cell(String unit, long count) {
    return switch (unit) {
      case "Y" -> EPOCH.plusYears(count).toEpochDay();
      case "M" -> EPOCH.plusMonths(count).toEpochDay();
      case "W" -> Math.multiplyExact(count, 7);
      case "h" -> Math.multiplyExact(count, 3_600_000_000L);
      case "m" -> Math.multiplyExact(count, 60_000_000);
      case "s" -> Math.multiplyExact(count, 1_000_000);
      case "ms" -> Math.multiplyExact(count, 1_000);
      default -> count;
    };
  }
}
