package io.skyline.io.internal.value;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.Arrays;

/**
 * The hot path: parses a number such as {@code -12}, {@code 0.5} or {@code 1e-3} straight from
 * bytes. It declines everything else, and agrees with {@link NumberText} on what it accepts.
 */
final class PlainNumber {
  /** The clues of a cell that this parser leaves to the general one. */
  static final int DECLINED = 0;

  /** Up to 2^53 and 10^22 both factors are exact, so their product is correctly rounded. */
  private static final long EXACT_LIMIT = 1L << 53;

  private static final double[] POWERS_OF_TEN = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };
  private static final int SAFE_DIGITS = 18;
  private static final int LONGEST_EXPONENT = 3;
  private static final int NO_EXPONENT = Integer.MIN_VALUE;

  private final byte mark;
  private final int certainMark;
  private final int possibleMark;
  private final boolean asLong;

  /** The cell of the number last accepted. */
  long cell;

  PlainNumber(char mark, boolean asLong) {
    this.mark = (byte) mark;
    this.certainMark = mark == '.' ? Clue.POINT | Clue.FRACTION : Clue.COMMA | Clue.FRACTION;
    this.possibleMark = mark == '.' ? Clue.MAYBE_POINT : Clue.MAYBE_COMMA;
    this.asLong = asLong;
  }

  /** Returns the clues of the bytes, of which there is at least one, or {@link #DECLINED}. */
  int parse(byte[] bytes, int from, int to) {
    boolean negative = bytes[from] == '-';
    int first = negative ? from + 1 : from;
    int markAt = -1;
    long digits = 0;
    int at = first;
    for (; at < to; at++) {
      int digit = bytes[at] - '0';
      if (digit >= 0 && digit <= 9) {
        digits = digits * 10 + digit;
      } else if (bytes[at] == mark && markAt < 0) {
        markAt = at;
      } else {
        break;
      }
    }
    int whole = (markAt < 0 ? at : markAt) - first;
    int decimals = markAt < 0 ? 0 : at - markAt - 1;
    int exponent = at == to ? 0 : exponent(bytes, at, to);
    if (whole == 0 || exponent == NO_EXPONENT) {
      return DECLINED;
    }
    boolean startsWithZero = bytes[first] == '0';
    if (markAt < 0 && at == to) {
      return whole > SAFE_DIGITS ? DECLINED : integer(digits, negative, startsWithZero && whole > 1);
    }
    double value =
        whole + decimals <= SAFE_DIGITS ? exactly(digits, exponent - decimals) : Double.NaN;
    if (Double.isNaN(value)) {
      value = rounded(bytes, first, to, markAt);
    }
    cell = Double.doubleToRawLongBits(negative ? -value : value);
    boolean mayBeGrouped = decimals == 3 && whole <= 3 && !startsWithZero && at == to;
    int shape = mayBeGrouped ? possibleMark : markAt < 0 ? Clue.FRACTION : certainMark;
    return value == Double.POSITIVE_INFINITY
        ? DECLINED
        : Clue.NUMBER | shape | (value == 0 ? 0 : Clue.NO_PERCENT);
  }

  private int integer(long magnitude, boolean negative, boolean hasLeadingZero) {
    long value = negative ? -magnitude : magnitude;
    cell = asLong ? value : Double.doubleToRawLongBits((double) value);
    return Clue.NUMBER
        | Clue.PLAIN_INTEGER
        | (magnitude == 0 ? 0 : Clue.NO_PERCENT)
        | (hasLeadingZero ? Clue.CODE : 0)
        | (magnitude > EXACT_LIMIT && (long) (double) magnitude != magnitude ? Clue.INEXACT : 0);
  }

  /** Returns digits * 10^scale, or NaN if one operation cannot round it correctly. */
  private static double exactly(long digits, int scale) {
    if (digits > EXACT_LIMIT || Math.abs(scale) >= POWERS_OF_TEN.length) {
      return Double.NaN;
    }
    double exact = (double) digits;
    return scale < 0 ? exact / POWERS_OF_TEN[-scale] : exact * POWERS_OF_TEN[scale];
  }

  private double rounded(byte[] bytes, int from, int to, int markAt) {
    if (mark == '.' || markAt < 0) {
      return JavaDoubleParser.parseDouble(bytes, from, to - from);
    }
    byte[] withPoint = Arrays.copyOfRange(bytes, from, to);
    withPoint[markAt - from] = '.';
    return JavaDoubleParser.parseDouble(withPoint);
  }

  private static int exponent(byte[] bytes, int from, int to) {
    if ((bytes[from] != 'e' && bytes[from] != 'E') || from + 1 == to) {
      return NO_EXPONENT;
    }
    boolean negative = bytes[from + 1] == '-';
    int first = negative || bytes[from + 1] == '+' ? from + 2 : from + 1;
    if (first == to || to - first > LONGEST_EXPONENT) {
      return NO_EXPONENT;
    }
    int exponent = 0;
    for (int at = first; at < to; at++) {
      int digit = bytes[at] - '0';
      if (digit < 0 || digit > 9) {
        return NO_EXPONENT;
      }
      exponent = exponent * 10 + digit;
    }
    return negative ? -exponent : exponent;
  }
}
