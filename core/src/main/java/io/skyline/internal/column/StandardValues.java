package io.skyline.internal.column;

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
import org.jspecify.annotations.Nullable;

/**
 * Reads values in their standard spellings, for a column that no file's conventions come with:
 * numbers with a decimal point, {@code true} and {@code false}, and ISO 8601 dates and instants.
 */
public record StandardValues(ColumnType type, String column) implements ValueReader {
  private static final long NANOS_PER_SECOND = 1_000_000_000;

  /**
   * Returns a {@code Long} for digits that fit one, a {@code Double} for another number, or null.
   */
  static @Nullable Serializable number(String text) {
    try {
      return Long.valueOf(text);
    } catch (NumberFormatException noInteger) {
      try {
        return real(text);
      } catch (NumberFormatException noNumber) {
        return null;
      }
    }
  }

  @Override
  public Serializable parse(String text) {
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
          "The value '%s' does not suit column '%s'. Give %s."
              .formatted(text, column, wanted(type)));
    }
  }

  /** Unlike {@link Double#parseDouble}, refuses NaN, hexadecimal and suffixes such as "5d". */
  public static double real(String text) {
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
