package io.skyline.io.internal.value;

import org.jspecify.annotations.Nullable;

/** Reads the digits of a number, with their grouping and decimal mark, under one convention. */
final class Digits {
  private static final int GROUP = 3;

  private Digits() {}

  /**
   * Returns the digits without grouping and with a decimal point, or null if they cannot be read
   * with this mark. Groups hold three digits, or two before the last as in India.
   */
  static @Nullable String normalize(String text, char mark) {
    int markAt = text.indexOf(mark);
    String whole = ungroup(markAt < 0 ? text : text.substring(0, markAt));
    if (whole == null) {
      return null;
    }
    if (markAt < 0) {
      return whole.isEmpty() ? null : whole;
    }
    String decimals = text.substring(markAt + 1);
    boolean isValid = allDigits(decimals) && !(whole.isEmpty() && decimals.isEmpty());
    return isValid ? whole + "." + decimals : null;
  }

  static boolean allDigits(String text) {
    return endOfDigits(text, 0) == text.length();
  }

  /** Returns the index of the first digit, or -1. */
  static int firstIn(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (Spellings.isDigit(text.charAt(at))) {
        return at;
      }
    }
    return -1;
  }

  static int endOfDigits(String text, int from) {
    int at = from;
    while (at < text.length() && Spellings.isDigit(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private static @Nullable String ungroup(String whole) {
    int firstEnd = endOfDigits(whole, 0);
    if (firstEnd == whole.length()) {
      return whole;
    }
    char separator = whole.charAt(firstEnd);
    if (firstEnd == 0 || whole.charAt(0) == '0' || !isSeparator(separator)) {
      return null;
    }
    int innerSize = endOfDigits(whole, firstEnd + 1) - firstEnd - 1;
    if (firstEnd > innerSize || innerSize < GROUP - 1 || innerSize > GROUP) {
      return null;
    }
    StringBuilder digits = new StringBuilder().append(whole, 0, firstEnd);
    for (int at = firstEnd; at < whole.length(); ) {
      int end = endOfDigits(whole, at + 1);
      int expected = end == whole.length() ? GROUP : innerSize;
      if (whole.charAt(at) != separator || end - at - 1 != expected) {
        return null;
      }
      digits.append(whole, at + 1, end);
      at = end;
    }
    return digits.toString();
  }

  private static boolean isSeparator(char character) {
    return ",.'\u2019".indexOf(character) >= 0 || Character.isSpaceChar(character);
  }
}
