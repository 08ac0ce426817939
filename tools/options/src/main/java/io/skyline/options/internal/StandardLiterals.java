package io.skyline.options.internal;

import io.skyline.ColumnType;
import io.skyline.InvalidQueryException;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;

/**
 * Reads values in their standard spellings only, where there is no file whose conventions could
 * settle what {@code 1,234} or {@code 01/02/2024} means. The command line reads filter values as
 * its input spells them instead, with {@code TableFile.parseLiteral}.
 */
final class StandardLiterals {
  private static final long NANOS_PER_SECOND = 1_000_000_000;

  private StandardLiterals() {}

  /** Returns the value of a filter on a column of this type. */
  static Serializable parse(ColumnType type, String column, String text) {
    try {
      return switch (type) {
        case TEXT -> text;
        case DOUBLE -> real(text);
        case LONG -> integerOrReal(text);
        case BOOLEAN -> truth(text);
        case DATE -> LocalDate.parse(text).toEpochDay();
        case INSTANT_MICROS -> ticks(instant(text), 1_000);
        case INSTANT_NANOS -> ticks(instant(text), 1);
      };
    } catch (NumberFormatException | ArithmeticException | DateTimeException invalid) {
      throw new InvalidQueryException(
          "--where compares column '%s' with '%s'. Give %s.".formatted(column, text, wanted(type)));
    }
  }

  /** Unlike {@link Double#parseDouble}, refuses NaN, hexadecimal and suffixes such as "5d". */
  static double real(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "inf", "+inf", "infinity", "+infinity" -> Double.POSITIVE_INFINITY;
      case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
      default -> Double.parseDouble(new BigDecimal(text).toString());
    };
  }

  private static Serializable integerOrReal(String text) {
    try {
      return new BigDecimal(text).longValueExact();
    } catch (NumberFormatException | ArithmeticException notAnInteger) {
      return real(text);
    }
  }

  private static Serializable truth(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes" -> 1L;
      case "false", "no" -> 0L;
      default -> integerOrReal(text);
    };
  }

  private static Instant instant(String text) {
    String iso = text.replace(' ', 'T').toUpperCase(Locale.ROOT);
    if (iso.indexOf('T') < 0) {
      return LocalDate.parse(iso).atStartOfDay(ZoneOffset.UTC).toInstant();
    }
    TemporalAccessor parsed =
        DateTimeFormatter.ISO_DATE_TIME.parseBest(iso, OffsetDateTime::from, LocalDateTime::from);
    return parsed instanceof LocalDateTime local
        ? local.toInstant(ZoneOffset.UTC)
        : Instant.from(parsed);
  }

  private static long ticks(Instant instant, long nanosPerTick) {
    if (instant.getNano() % nanosPerTick != 0) {
      throw new ArithmeticException("finer than the column");
    }
    long whole = Math.multiplyExact(instant.getEpochSecond(), NANOS_PER_SECOND / nanosPerTick);
    return Math.addExact(whole, instant.getNano() / nanosPerTick);
  }

  private static String wanted(ColumnType type) {
    return switch (type) {
      case BOOLEAN -> "true or false";
      case DATE -> "a date such as 2024-01-31";
      case INSTANT_MICROS, INSTANT_NANOS ->
          "an instant such as 2024-01-31T12:00:00Z, within the column's range and precision";
      default -> "a number such as 1200.5";
    };
  }
}
