package io.skyline.io.internal.workbook;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Writes a workbook's dates and times, which it stores as days. They hold to the millisecond. */
final class Serials {
  private static final long MILLIS_A_DAY = 86_400_000;
  private static final LocalDate ZERO_OF_1900 = LocalDate.of(1899, 12, 30);
  private static final LocalDate ZERO_OF_1904 = LocalDate.of(1904, 1, 1);

  /** Excel has a 29 February 1900, so its earlier days count from one day later. */
  private static final int FALSE_LEAP_DAY = 60;

  /** The years 1 to 9999, in either system. */
  private static final int FIRST_DAY = -693_593;

  private static final int LAST_DAY = 2_958_465;
  private static final int DAYS_BETWEEN_SYSTEMS = 1462;

  /** A cell that shows only a time, but holds more days than this, is an instant. */
  private static final int LONGEST_TIME_DAYS = 366;

  private Serials() {}

  /** Returns ISO 8601 or hours:minutes:seconds; or null if no calendar has the day. */
  static @Nullable String text(double days, NumberFormats.Kind kind, boolean isFrom1904) {
    int lastDay = isFrom1904 ? LAST_DAY - DAYS_BETWEEN_SYSTEMS : LAST_DAY;
    if (days < FIRST_DAY || days >= lastDay + 1) {
      return null;
    }
    long millis = Math.round(days * MILLIS_A_DAY);
    if (kind == NumberFormats.Kind.DURATION
        || (kind == NumberFormats.Kind.TIME && days <= LONGEST_TIME_DAYS)) {
      return (millis < 0 ? "-" : "") + clock(Math.abs(millis));
    }
    String date = date(Math.floorDiv(millis, MILLIS_A_DAY), isFrom1904);
    long time = Math.floorMod(millis, MILLIS_A_DAY);
    return time == 0 && kind != NumberFormats.Kind.DATE_AND_TIME ? date : date + " " + clock(time);
  }

  private static String date(long day, boolean isFrom1904) {
    if (isFrom1904) {
      return ZERO_OF_1904.plusDays(day).toString();
    }
    if (day == FALSE_LEAP_DAY) {
      return "1900-02-29";
    }
    return ZERO_OF_1900.plusDays(day > 0 && day < FALSE_LEAP_DAY ? day + 1 : day).toString();
  }

  private static String clock(long millis) {
    long seconds = millis / 1000;
    String whole =
        padded(seconds / 3600, 2)
            + ":"
            + padded(seconds / 60 % 60, 2)
            + ":"
            + padded(seconds % 60, 2);
    return millis % 1000 == 0 ? whole : whole + "." + padded(millis % 1000, 3);
  }

  private static String padded(long number, int digits) {
    String text = Long.toString(number);
    return "0".repeat(Math.max(0, digits - text.length())) + text;
  }
}
