package io.skyline.io.internal.unit;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the spellings of a length of time that are more than a number and a unit. */
public final class Durations {
  private static final String NUMBER = "\\d{1,15}(?:[.,]\\d{1,15})?";

  /** A clock, after any days as pandas, Python, Slurm or .NET write them. */
  private static final Pattern CLOCK =
      Pattern.compile(
          "(-)?(?:(\\d{1,9})(?:( days?,? \\+?)|[-.](?=\\d+:\\d+:)))?(?:(\\d{1,9}):(?=\\d\\d:))?(\\d{1,9}):([0-5]\\d(?:[.,]\\d{1,15})?)");

  private static final Pattern ISO =
      Pattern.compile(
          "(-)?P(?:(N)W)?(?:(N)D)?(?:T(?=.)(?:(N)H)?(?:(N)M)?(?:(N)S)?)?(?<!P)"
              .replace("N", NUMBER));
  private static final Pattern PART =
      Pattern.compile("\\G(" + NUMBER + ") ?(\\p{L}+)(?:,? (?:and )?)?");
  private static final int MINUTE = 60;
  private static final int HOUR = 60 * MINUTE;
  private static final int DAY = 24 * HOUR;
  private static final int[] ISO_SECONDS = {7 * DAY, DAY, HOUR, MINUTE, 1};

  private Durations() {}

  /** Returns the seconds, or null if the text is no duration. */
  public static @Nullable BigDecimal secondsOf(String text) {
    if (text.indexOf(':') >= 0) {
      Matcher clock = CLOCK.matcher(text);
      return clock.matches() ? ofClock(clock) : null;
    }
    if (text.startsWith("P") || text.startsWith("-P")) {
      Matcher iso = ISO.matcher(text);
      return iso.matches() ? ofIso(iso) : null;
    }
    return hasDigitAfterLetter(text) ? ofParts(text) : null;
  }

  private static boolean hasDigitAfterLetter(String text) {
    boolean hasLetter = false;
    for (int at = 0; at < text.length(); at++) {
      if (hasLetter && Character.isDigit(text.charAt(at))) {
        return true;
      }
      hasLetter |= Character.isLetter(text.charAt(at));
    }
    return false;
  }

  /** Returns whether a duration is like 1:30, which some write for an hour and a half. */
  public static boolean mayBeHours(String duration) {
    int colon = duration.indexOf(':');
    return colon >= 0 && colon == duration.length() - ":30".length();
  }

  private static @Nullable BigDecimal ofClock(Matcher clock) {
    boolean hasHours = clock.group(4) != null;
    if (hasHours ? Integer.parseInt(clock.group(5)) >= MINUTE : clock.group(2) != null) {
      return null;
    }
    BigDecimal days = part(clock.group(2), DAY);
    BigDecimal time =
        part(clock.group(4), HOUR).add(part(clock.group(5), MINUTE)).add(part(clock.group(6), 1));
    if (clock.group(1) == null) {
      return days.add(time);
    }
    // In "-1 days +23:59:59", the sign belongs to the days alone.
    return clock.group(3) != null ? time.subtract(days) : days.add(time).negate();
  }

  private static BigDecimal ofIso(Matcher iso) {
    BigDecimal seconds = BigDecimal.ZERO;
    for (int i = 0; i < ISO_SECONDS.length; i++) {
      seconds = seconds.add(part(iso.group(i + 2), ISO_SECONDS[i]));
    }
    return iso.group(1) == null ? seconds : seconds.negate();
  }

  /** Reads two or more parts in falling units, as in "1h 5m". */
  private static @Nullable BigDecimal ofParts(String text) {
    String unsigned = text.startsWith("-") ? text.substring(1) : text;
    Matcher part = PART.matcher(unsigned);
    BigDecimal seconds = BigDecimal.ZERO;
    Unit previous = null;
    for (int parts = 1; part.find(); parts++) {
      Unit unit = Units.in(Unit.TIME, part.group(2));
      if (unit == null || (previous != null && unit.size().compareTo(previous.size()) >= 0)) {
        return null;
      }
      seconds = seconds.add(part(part.group(1), 1).multiply(unit.size()));
      previous = unit;
      if (part.end() == unsigned.length() && parts > 1) {
        return text.startsWith("-") ? seconds.negate() : seconds;
      }
    }
    return null;
  }

  private static BigDecimal part(@Nullable String amount, int seconds) {
    return amount == null
        ? BigDecimal.ZERO
        : new BigDecimal(amount.replace(',', '.')).multiply(BigDecimal.valueOf(seconds));
  }
}
