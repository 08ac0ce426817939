package io.skyline.plot.internal.axis;

import io.skyline.ColumnType;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Round dates and times, in UTC, to label an axis whose values are seconds since 1970. */
final class TimeTicks {
  static final int DAY = 86_400;

  private static final int HOUR = 3_600;
  private static final double MONTH = 30.44 * DAY;
  private static final int MOST_INTERVALS = 6;
  private static final int[] MONTH_STEPS = {1, 2, 3, 6};
  private static final int[] SECOND_STEPS = {
    1, 2, 5, 15, 30, 60, 120, 300, 900, 1_800, HOUR, 3 * HOUR, 6 * HOUR, 12 * HOUR, DAY, 2 * DAY,
    7 * DAY, 14 * DAY
  };

  private TimeTicks() {}

  static boolean isTime(ColumnType type) {
    return type == ColumnType.DATE
        || type == ColumnType.INSTANT_MICROS
        || type == ColumnType.INSTANT_NANOS;
  }

  /** Returns the ticks from {@code low} to {@code high}: none if they are within a second. */
  static NavigableMap<Double, String> between(ColumnType type, double low, double high) {
    double least = Math.max((high - low) / MOST_INTERVALS, type == ColumnType.DATE ? DAY : 1);
    for (int step : SECOND_STEPS) {
      if (step >= least) {
        return everySeconds(step, low, high);
      }
    }
    for (int step : MONTH_STEPS) {
      if (step * MONTH >= least) {
        return everyMonths(step, low, high);
      }
    }
    long years = NumberTicks.step(BigDecimal.valueOf((high - low) / MONTH / 12)).longValue();
    return everyMonths(12 * Math.max(1, years), low, high);
  }

  static String label(ColumnType type, double seconds) {
    LocalDateTime time = timeAt(seconds);
    return type == ColumnType.DATE
        ? time.toLocalDate().toString()
        : time.toString().replace('T', ' ');
  }

  private static NavigableMap<Double, String> everySeconds(int step, double low, double high) {
    ColumnType shown = step >= DAY ? ColumnType.DATE : ColumnType.INSTANT_MICROS;
    NavigableMap<Double, String> labels = new TreeMap<>();
    for (long tick = (long) Math.ceil(low / step) * step; tick <= (long) high; tick += step) {
      labels.put((double) tick, label(shown, (double) tick));
    }
    return labels.subMap(low, true, high, true);
  }

  private static NavigableMap<Double, String> everyMonths(long step, double low, double high) {
    NavigableMap<Double, String> labels = new TreeMap<>();
    long first = -Math.floorDiv(-monthAt(low), step) * step;
    for (long month = first; month <= monthAt(high); month += step) {
      LocalDate day = LocalDate.of(0, 1, 1).plusMonths(month);
      String label = step >= 12 ? Integer.toString(day.getYear()) : YearMonth.from(day).toString();
      labels.put((double) day.toEpochDay() * DAY, label);
    }
    return labels.subMap(low, true, high, true);
  }

  private static long monthAt(double seconds) {
    LocalDateTime time = timeAt(seconds);
    return 12L * time.getYear() + time.getMonthValue() - 1;
  }

  private static LocalDateTime timeAt(double seconds) {
    double whole = Math.floor(seconds);
    long micros = Math.round((seconds - whole) * 1e6);
    Instant instant = Instant.ofEpochSecond((long) whole, micros * 1_000);
    return LocalDateTime.ofInstant(instant, ZoneOffset.UTC);
  }
}
