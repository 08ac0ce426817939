package io.skyline.io.internal.value;

import io.skyline.ColumnType;
import java.time.LocalDate;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.Year;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses dates and instants, and reports in which orders of day, month and year they are valid. */
final class DateText {
  private static final List<String> MONTHS =
      List.of(
          "january february march april may june july august september october november december"
              .split(" ", -1));
  private static final DateOrder[] ORDERS = DateOrder.values();
  private static final int SHORTEST = 6;
  private static final int LONGEST = 80;
  private static final int PARTS = 3;
  private static final long INVALID = Long.MIN_VALUE;
  private static final long SECONDS_A_DAY = 86_400;
  private static final long NANOS_A_SECOND = 1_000_000_000;

  /** Two-digit years run from 1969 to 2068, as in POSIX. */
  private static final int FIRST_YEAR_OF_LAST_CENTURY = 69;

  private final @Nullable DatePattern pattern;
  private final TimeText time = new TimeText();
  private final int[] parts = new int[PARTS];
  private final int[] widths = new int[PARTS];
  private int monthNameAt;
  private char separator;
  private long day;

  DateText(@Nullable DatePattern pattern) {
    this.pattern = pattern;
  }

  /** Returns the clues of a stripped text that fits the user's own pattern, or 0. */
  int parseByPattern(String text) {
    OffsetDateTime parsed = pattern == null || text.length() > LONGEST ? null : pattern.parse(text);
    if (pattern == null || parsed == null) {
      return 0;
    }
    day = parsed.toLocalDate().toEpochDay();
    time.seconds = parsed.toLocalTime().toSecondOfDay() - parsed.getOffset().getTotalSeconds();
    time.nanos = parsed.getNano();
    return Clue.DATE | pattern.timeClue() | rangeClues();
  }

  /** Returns the clues of a stripped text, or 0. The order decides only what is ambiguous. */
  int parse(String text, DateOrder order) {
    if (text.length() < SHORTEST || text.length() > LONGEST) {
      return 0;
    }
    TextCursor cursor = new TextCursor(text);
    int clues = readParts(cursor) ? resolve(order) : 0;
    time.seconds = 0;
    time.nanos = 0;
    if (clues != 0 && !cursor.atEnd()) {
      cursor.take(",");
      int timeClue = cursor.skipSpaces() || cursor.take("Tt") ? time.parse(cursor) : 0;
      clues = timeClue == 0 ? 0 : clues | timeClue;
    }
    return clues == 0 ? 0 : clues | rangeClues();
  }

  /**
   * Returns the clues of a month such as 2024-11, 11/2024 or Nov 2024, which is its first day, or
   * 0.
   */
  int parseMonth(String text) {
    TextCursor cursor = new TextCursor(text);
    monthNameAt = -1;
    boolean hasFirst = text.length() <= LONGEST && readPart(cursor, 0);
    boolean hasMark = cursor.take(monthNameAt < 0 ? "-/" : "-/.,");
    boolean hasGap = cursor.skipSpaces();
    if (!hasFirst
        || !readPart(cursor, 1)
        || !cursor.atEnd()
        || !(hasMark || (hasGap && monthNameAt >= 0))) {
      return 0;
    }
    int yearAt = widths[0] == 4 ? 0 : 1;
    int month = parts[1 - yearAt];
    if (widths[yearAt] != 4 || widths[1 - yearAt] > 2 || month < 1 || month > MONTHS.size()) {
      return 0;
    }
    day = LocalDate.of(parts[yearAt], month, 1).toEpochDay();
    time.seconds = 0;
    time.nanos = 0;
    return Clue.DATE | rangeClues();
  }

  /** Returns the cell of the date last parsed, which means nothing if the type cannot hold it. */
  long cell(ColumnType type) {
    long second = day * SECONDS_A_DAY + time.seconds;
    return switch (type) {
      case INSTANT_NANOS -> second * NANOS_A_SECOND + time.nanos;
      case INSTANT_MICROS -> second * 1_000_000 + time.nanos / 1000;
      default -> day;
    };
  }

  /** Returns whether the date last parsed has no time of day but midnight UTC. */
  boolean isMidnight() {
    return time.seconds == 0 && time.nanos == 0;
  }

  private int rangeClues() {
    long second = day * SECONDS_A_DAY + time.seconds;
    return (time.nanos % 1000 == 0 ? 0 : Clue.NANOS)
        | (Math.abs(second) < Long.MAX_VALUE / NANOS_A_SECOND ? 0 : Clue.FAR);
  }

  private boolean readParts(TextCursor cursor) {
    monthNameAt = -1;
    boolean separatorsAgree = true;
    for (int part = 0; part < PARTS; part++) {
      if (!readPart(cursor, part)) {
        return false;
      }
      if (part < PARTS - 1) {
        separatorsAgree = part == 0 || cursor.peek() == separator;
        separator = cursor.peek();
        boolean hasMark = cursor.take("-/.,");
        if (!cursor.skipSpaces() && !hasMark) {
          return false;
        }
      }
    }
    return monthNameAt >= 0 || (separatorsAgree && "-/.".indexOf(separator) >= 0);
  }

  private boolean readPart(TextCursor cursor, int part) {
    parts[part] = cursor.number();
    widths[part] = cursor.digits;
    if (parts[part] >= 0) {
      return true;
    }
    String word = cursor.word();
    for (int month = 0; month < MONTHS.size() && word.length() >= 3 && monthNameAt < 0; month++) {
      if (MONTHS.get(month).startsWith(word)) {
        parts[part] = month + 1;
        monthNameAt = part;
        return true;
      }
    }
    return false;
  }

  private int resolve(DateOrder preferred) {
    DateOrder evident = evidentOrder();
    if (evident != null) {
      day = dayIn(evident);
      return day == INVALID ? 0 : Clue.DATE;
    }
    // 1.2.24 is more often a version than a date.
    if (separator == '.' && widths[2] == 2 && widths[0] + widths[1] < 4) {
      return 0;
    }
    int clues = Clue.DATE;
    day = INVALID;
    for (DateOrder order : ORDERS) {
      long candidate = dayIn(order);
      if (candidate == INVALID) {
        clues |= order.ruledOut;
      } else {
        clues |= day == INVALID || day == candidate ? 0 : Clue.ORDER_MATTERS;
        day = day == INVALID || order == preferred ? candidate : day;
      }
    }
    return day == INVALID ? 0 : clues;
  }

  /** Returns the order that the form itself shows, or null if the column has to show it. */
  private @Nullable DateOrder evidentOrder() {
    if (widths[0] == 4) {
      return DateOrder.YMD;
    }
    if (monthNameAt >= 0) {
      return monthNameAt == 0 ? DateOrder.MDY : DateOrder.DMY;
    }
    return null;
  }

  private long dayIn(DateOrder order) {
    int year = parts[order.yearAt];
    int month = parts[order.monthAt];
    int dayOfMonth = parts[order.dayAt];
    if (widths[order.yearAt] == 2) {
      year += year < FIRST_YEAR_OF_LAST_CENTURY ? 2000 : 1900;
    } else if (widths[order.yearAt] != 4) {
      return INVALID;
    }
    boolean isValid =
        (monthNameAt < 0 || monthNameAt == order.monthAt)
            && Math.max(widths[order.monthAt], widths[order.dayAt]) <= 2
            && month >= 1
            && month <= MONTHS.size()
            && dayOfMonth >= 1
            && dayOfMonth <= Month.of(month).length(Year.isLeap(year));
    return isValid ? LocalDate.of(year, month, dayOfMonth).toEpochDay() : INVALID;
  }
}
