package io.skyline.io.internal.value;

import io.skyline.io.internal.unit.Durations;
import io.skyline.io.internal.unit.Unit;
import io.skyline.io.internal.unit.Units;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Parses what is a value only where one is needed: a number with a suffix or a margin of error, and
 * a duration. Not thread-safe.
 */
final class QuantityText {
  private static final int LONGEST = 80;

  /** A number as {@link NumberText} may take it, and what follows. */
  private static final Pattern SUFFIXED =
      Pattern.compile(
          "([^\\d]{0,5}\\d(?:[.,'\\h]?\\d)*+(?:[eE][-+]?\\d+)?+)\\h*([\\p{L}\\p{Sc}\u00b0\u00d7/+\"'].*)");

  private static final Pattern WITH_MARGIN =
      Pattern.compile(
          "(.+?)\\h*\\(?(?:\u00b1|\\+/?-)\\h*[\\d.,]++(?:[eE][-+]?\\d+)?+\\h*([^()]*)\\)?");

  private final NumberText number;
  private final Map<String, Optional<Unit>> units = new HashMap<>();
  private @Nullable BigDecimal seconds;

  /** The suffix of the quantity last parsed. Its amount is left in the parser of numbers. */
  String suffix = Units.NONE;

  QuantityText(NumberText number) {
    this.number = number;
  }

  /** Returns the clues of a stripped text that is no plain value, or 0. */
  int parse(String text, char mark) {
    suffix = Units.NONE;
    seconds = null;
    if (text.length() > LONGEST) {
      return 0;
    }
    String bare = withoutMarks(text);
    if (bare.length() < text.length()) {
      return asApproximate(bare, mark);
    }
    Matcher margin =
        text.indexOf('\u00b1') > 0 || text.indexOf('+') > 0 ? WITH_MARGIN.matcher(text) : null;
    if (margin == null || !margin.matches()) {
      return parseExact(text, mark);
    }
    String mean = margin.group(1);
    // In "12.3 +/- 0.2 ms", the unit serves both numbers. A percent sign there may be the margin's
    // own.
    boolean sharesUnit =
        Spellings.isDigit(mean.charAt(mean.length() - 1)) && !margin.group(2).equals("%");
    return asApproximate(sharesUnit ? (mean + " " + margin.group(2)).strip() : mean, mark);
  }

  BigDecimal amount() {
    return seconds == null ? number.exact() : seconds;
  }

  /**
   * Returns it in the base unit of a kind, which is the same at every call. NaN if it is of
   * another.
   */
  double inBaseOf(String kind) {
    Optional<Unit> unit =
        units.size() > Evidence.MOST_SUFFIXES
            ? Optional.ofNullable(Units.in(kind, suffix))
            : units.computeIfAbsent(suffix, next -> Optional.ofNullable(Units.in(kind, next)));
    return unit.isEmpty() ? Double.NaN : unit.get().toBase(amount());
  }

  private int parseExact(String text, char mark) {
    seconds = Durations.secondsOf(text);
    if (seconds != null) {
      number.real = seconds.doubleValue();
      suffix = Units.DURATION;
      return Clue.NUMBER
          | Clue.FRACTION
          | Clue.SUFFIX
          | (Durations.mayBeHours(text) ? Clue.SHORT_CLOCK : Clue.SURE_UNIT);
    }
    Matcher parts = SUFFIXED.matcher(text);
    int clues = parts.matches() ? number.parse(parts.group(1), mark) : 0;
    if (clues == 0) {
      return 0;
    }
    suffix = parts.group(2).replace('\u00a0', ' ').replace(" per ", "/");
    return (clues & ~Clue.NO_PERCENT) | Clue.SUFFIX | Clue.SURE_UNIT;
  }

  private int asApproximate(String text, char mark) {
    int clues = number.parse(text, mark);
    clues = clues == 0 ? parseExact(text, mark) : clues;
    return clues == 0 ? 0 : clues | Clue.MARGIN;
  }

  /** Takes off a sign for "about", and the stars and daggers of footnotes. */
  private static String withoutMarks(String text) {
    int end = text.length();
    while (end > 1 && "*\u2020\u2021".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return text.substring(text.startsWith("~") || text.startsWith("\u2248") ? 1 : 0, end).strip();
  }
}
