package io.skyline.io.internal.value;

import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Parses numbers as people write them: signs, grouping, currencies, percent and exponents. */
final class NumberText {
  /** No double needs more digits to be told from its neighbours. */
  static final int LONGEST = 1100;

  private static final int SAFE_DIGITS = 15;
  private static final int LONGEST_EXPONENT = 6;
  private static final int LONGEST_CURRENCY = 4;

  /** The value of the number last parsed; {@code integer} only if it needs no double. */
  double real;

  long integer;
  @Nullable String currency;

  private String spelt = "0";
  private boolean negative;
  private boolean signed;
  private boolean percent;

  /** Returns the clues of a stripped text, or 0. The mark decides only what is ambiguous. */
  int parse(String text, char mark) {
    negative = false;
    signed = false;
    percent = false;
    currency = null;
    if (text.length() > LONGEST) {
      return 0;
    }
    String body = withoutAffixes(text);
    if (body == null) {
      return 0;
    }
    int clues = parseBody(body, mark);
    if (clues == 0) {
      return 0;
    }
    int scale = percent ? Clue.PERCENT : real == 0 || Double.isInfinite(real) ? 0 : Clue.NO_PERCENT;
    return clues | scale | (currency == null ? 0 : Clue.CURRENCY);
  }

  /** Returns the finite number last parsed, before it was rounded. */
  BigDecimal exact() {
    return new BigDecimal(spelt);
  }

  /** Takes off what surrounds the digits, or returns null if that is no sign, currency or %. */
  private @Nullable String withoutAffixes(String text) {
    boolean isAccounting = text.length() > 2 && text.startsWith("(") && text.endsWith(")");
    negative = isAccounting;
    signed = isAccounting;
    String rest = withoutSign(isAccounting ? text.substring(1, text.length() - 1) : text);
    if (rest.length() <= Spellings.LONGEST && Spellings.INFINITE.contains(lower(rest))) {
      return "";
    }
    int start = 0;
    while (start < rest.length() && !startsDigits(rest, start)) {
      start++;
    }
    int end = rest.length();
    while (end > start && !Spellings.isDigit(rest.charAt(end - 1))) {
      end--;
    }
    if (end < rest.length() && rest.charAt(end) == '.') {
      end++;
    }
    if (start >= end || !readAffix(rest.substring(0, start)) || !readAffix(rest.substring(end))) {
      return null;
    }
    String body = withoutSign(rest.substring(start, end));
    return body.isEmpty() ? null : body;
  }

  private static boolean startsDigits(String text, int at) {
    char character = text.charAt(at);
    return Spellings.isDigit(character)
        || ("-\u2212.,".indexOf(character) >= 0
            && at + 1 < text.length()
            && Spellings.isDigit(text.charAt(at + 1)));
  }

  private String withoutSign(String text) {
    if (signed || text.isEmpty() || "+-\u2212".indexOf(text.charAt(0)) < 0) {
      return text;
    }
    signed = true;
    negative = text.charAt(0) != '+';
    return text.substring(1);
  }

  private boolean readAffix(String affix) {
    String unit = Spellings.strip(affix);
    if (unit.isEmpty()) {
      return true;
    }
    if (percent || currency != null || unit.length() > LONGEST_CURRENCY) {
      return false;
    }
    percent = unit.equals("%");
    if (!percent && isCurrency(unit)) {
      currency = unit.toUpperCase(Locale.ROOT);
    }
    return percent || currency != null;
  }

  /** A code such as EUR, or a symbol after any capitals, such as US$. */
  private static boolean isCurrency(String unit) {
    int last = unit.length() - 1;
    if (Character.getType(unit.charAt(last)) != Character.CURRENCY_SYMBOL) {
      return Spellings.CURRENCIES.contains(lower(unit));
    }
    for (int i = 0; i < last; i++) {
      if (unit.charAt(i) < 'A' || unit.charAt(i) > 'Z') {
        return false;
      }
    }
    return true;
  }

  /** Parses digits with an optional exponent. An empty body stands for infinity. */
  private int parseBody(String body, char mark) {
    if (body.isEmpty()) {
      real = negative ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
      return Clue.NUMBER | Clue.FRACTION;
    }
    int exponentAt = exponentAt(body);
    boolean hasExponent = exponentAt < body.length();
    String mantissa = body.substring(0, exponentAt);
    String withPoint = read(mantissa, '.', hasExponent);
    String withComma = read(mantissa, ',', hasExponent);
    String digits = withComma == null || (withPoint != null && mark == '.') ? withPoint : withComma;
    if (digits == null) {
      return 0;
    }
    int exponent = hasExponent ? Integer.parseInt(body.substring(exponentAt + 1)) : 0;
    String number = negative ? "-" + digits : digits;
    spelt = number + "e" + (percent ? exponent - 2 : exponent);
    real = Double.parseDouble(spelt);
    if (Double.isInfinite(real)) {
      return 0;
    }
    int clues = Clue.NUMBER | markClues(mantissa, withPoint, withComma);
    boolean hasDecimals = digits.indexOf('.') >= 0;
    if (hasExponent || percent) {
      return clues | Clue.FRACTION;
    }
    if (hasDecimals) {
      return Clue.has(clues, Clue.POINT | Clue.COMMA) ? clues | Clue.FRACTION : clues;
    }
    return clues | integerClues(number, digits) | (digits.equals(body) ? Clue.PLAIN_INTEGER : 0);
  }

  /** Nobody groups the digits before an exponent. */
  private static @Nullable String read(String mantissa, char mark, boolean hasExponent) {
    String digits = Digits.normalize(mantissa, mark);
    return hasExponent && digits != null && digits.length() != mantissa.length() ? null : digits;
  }

  private static int markClues(
      String text, @Nullable String withPoint, @Nullable String withComma) {
    if (withPoint == null || withComma == null) {
      return withPoint == null ? Clue.COMMA : Clue.POINT;
    }
    if (withPoint.equals(withComma)) {
      return 0;
    }
    return text.indexOf('.') >= 0 ? Clue.MAYBE_POINT : Clue.MAYBE_COMMA;
  }

  private int integerClues(String number, String digits) {
    int clues = digits.length() > 1 && digits.charAt(0) == '0' ? Clue.CODE : 0;
    if (digits.length() <= SAFE_DIGITS) {
      integer = (long) real;
      return clues;
    }
    BigDecimal exact = new BigDecimal(number);
    integer = exact.longValue();
    clues |= exact.compareTo(new BigDecimal(real)) == 0 ? 0 : Clue.INEXACT;
    boolean fitsLong = exact.toBigInteger().bitLength() < Long.SIZE;
    return fitsLong ? clues : clues | Clue.FRACTION | Clue.CODE;
  }

  /** Returns where a well-formed exponent starts, Fortran's {@code D+00} included, else the end. */
  private static int exponentAt(String body) {
    int at = body.length();
    while (at > 0 && Spellings.isDigit(body.charAt(at - 1))) {
      at--;
    }
    int digits = body.length() - at;
    boolean hasSign = at > 0 && "+-".indexOf(body.charAt(at - 1)) >= 0;
    at -= hasSign ? 2 : 1;
    boolean isExponent =
        at > 0
            && digits > 0
            && digits <= LONGEST_EXPONENT
            && (hasSign ? "eEdD" : "eE").indexOf(body.charAt(at)) >= 0;
    return isExponent ? at : body.length();
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
