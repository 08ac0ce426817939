package io.skyline.io.internal.value;

import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A date format of the user's own. Thread-safe. */
final class DatePattern {
  private static final String STRFTIME_LETTERS = "YymdbBHIMSpz";
  private static final String[] STRFTIME_MEANINGS =
      "yyyy yy MM dd MMM MMMM HH hh mm ss a XX".split(" ", -1);

  private final String pattern;
  private final DateTimeFormatter formatter;

  /** Throws {@link IllegalArgumentException} unless the format is a pattern with year and month. */
  DatePattern(String format) {
    pattern = format.indexOf('%') >= 0 ? fromStrftime(format) : withJavaCase(format);
    if (yearAt() < 0 || pattern.indexOf('M') < 0) {
      throw new IllegalArgumentException("it needs a year and a month");
    }
    DateTimeFormatterBuilder builder =
        new DateTimeFormatterBuilder().parseCaseInsensitive().appendPattern(pattern);
    if (pattern.indexOf('d') < 0) {
      builder.parseDefaulting(ChronoField.DAY_OF_MONTH, 1);
    }
    formatter =
        builder
            .parseDefaulting(ChronoField.ERA, 1)
            .toFormatter(Locale.ENGLISH)
            .withResolverStyle(ResolverStyle.STRICT);
  }

  DateOrder order() {
    if (yearAt() < pattern.indexOf('M')) {
      return DateOrder.YMD;
    }
    return pattern.indexOf('d') < pattern.indexOf('M') ? DateOrder.DMY : DateOrder.MDY;
  }

  int timeClue() {
    return hasAny(pattern, "Hh") ? (hasAny(pattern, "XxZzVO") ? Clue.ZONED : Clue.LOCAL) : 0;
  }

  /** Returns the date, at midnight UTC unless the pattern says more, or null if it does not fit. */
  @Nullable OffsetDateTime parse(String text) {
    try {
      // Most cells are not dates, and this check spares them an exception.
      if (formatter.parseUnresolved(text, new ParsePosition(0)) == null) {
        return null;
      }
      TemporalAccessor parsed = formatter.parse(text);
      LocalDate date = LocalDate.from(parsed);
      LocalTime time = timeClue() == 0 ? LocalTime.MIDNIGHT : LocalTime.from(parsed);
      ZoneId zone = parsed.query(TemporalQueries.zone());
      return date.getYear() > 9999
          ? null
          : date.atTime(time).atZone(zone == null ? ZoneOffset.UTC : zone).toOffsetDateTime();
    } catch (DateTimeException notADate) {
      return null;
    }
  }

  private int yearAt() {
    return Math.max(pattern.indexOf('y'), pattern.indexOf('u'));
  }

  /** People write DD/MM/YYYY and dd/mm/yyyy, where Java would see week years and minutes. */
  private static String withJavaCase(String format) {
    String pattern = format.replace('Y', 'y').replace('D', 'd');
    return hasAny(pattern, "MHh") ? pattern : pattern.replace('m', 'M');
  }

  private static String fromStrftime(String format) {
    String pattern = format.replace("T", "'T'");
    for (int i = 0; i < STRFTIME_MEANINGS.length; i++) {
      pattern = pattern.replace("%" + STRFTIME_LETTERS.charAt(i), STRFTIME_MEANINGS[i]);
    }
    if (pattern.indexOf('%') >= 0) {
      throw new IllegalArgumentException("it has a % code that is not supported");
    }
    return pattern;
  }

  private static boolean hasAny(String text, String letters) {
    for (int i = 0; i < letters.length(); i++) {
      if (text.indexOf(letters.charAt(i)) >= 0) {
        return true;
      }
    }
    return false;
  }
}
