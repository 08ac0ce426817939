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

  private static final int EXACT_SCALE = 22;
  private static final long[] SHIFTS = {
    1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000
  };
  static final double[] POWERS_OF_TEN = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };
  private static final int SAFE_DIGITS = 18;
  private static final int LONGEST_EXPONENT = 3;
  private static final int NO_EXPONENT = Integer.MIN_VALUE;

  private final byte mark;

  private final boolean asLong;
  private long digits;

  /** The cell of the number last accepted. */
  long cell;

  PlainNumber(char mark, boolean asLong) {
    this.mark = (byte) mark;

    this.asLong = asLong;
  }

  /** Returns the clues of the bytes, of which there is at least one, or {@link #DECLINED}. */
  int parse(byte[] bytes, int from, int to) {
    boolean negative = bytes[from] == '-';
    int first = negative ? from + 1 : from;
    digits = 0;
    int markAt = takeDigits(bytes, first, to);
    int whole = markAt - first;
    boolean startsWithZero = whole > 0 && bytes[first] == '0';
    if (markAt == to && whole > 0 && whole <= SAFE_DIGITS) {
      return integer(digits, negative) | cluesOf(mark, whole, 0, startsWithZero);
    }
    if (markAt == to || whole == 0 || to - from > NumberText.LONGEST) {
      return DECLINED;
    }
    boolean hasMark = bytes[markAt] == mark;
    int end = hasMark ? takeDigits(bytes, markAt + 1, to) : markAt;
    int decimals = hasMark ? end - markAt - 1 : 0;
    int exponent = end == to ? 0 : exponent(bytes, end, to);
    if (exponent == NO_EXPONENT) {
      return DECLINED;
    }
    int clues =
        decimals > 0 && end == to
            ? cluesOf(mark, whole, decimals, startsWithZero)
            : Clue.NUMBER | Clue.FRACTION | (hasMark ? certainClue(mark) : 0);
    int scale = exponent - decimals;
    if (whole + decimals > SAFE_DIGITS || digits > EXACT_LIMIT || Math.abs(scale) > EXACT_SCALE) {
      return rounded(bytes, from, to, hasMark ? markAt : -1, clues);
    }
    // Nothing below branches on the quotient, so the next cell need not wait for the division.
    double exact = (double) digits;
    double value = scale < 0 ? exact / POWERS_OF_TEN[-scale] : exact * POWERS_OF_TEN[scale];
    cell = Double.doubleToRawLongBits(negative ? -value : value);
    return digits == 0 ? clues : clues | Clue.NO_PERCENT;
  }

  /** Appends a run of digits to {@link #digits}, which may overflow, and returns its end. */
  private int takeDigits(byte[] bytes, int from, int to) {
    int at = from;
    int count;
    do {
      long word = EightBytes.at(bytes, at);
      count = Math.min(EightBytes.leadingDigits(word), to - at);
      if (count > 0) {
        // The shift pads with leading zeros.
        digits =
            digits * SHIFTS[count]
                + EightBytes.valueOfDigits(word << (Long.SIZE - Byte.SIZE * count));
      }
      at += count;
    } while (count == Long.BYTES);
    return at;
  }

  /** Returns the clues that follow from the form of a number without an exponent. */
  static int cluesOf(int mark, int whole, int decimals, boolean startsWithZero) {
    if (decimals == 0) {
      return Clue.NUMBER | Clue.PLAIN_INTEGER | (startsWithZero && whole > 1 ? Clue.CODE : 0);
    }
    if (decimals == 3 && whole <= 3 && !startsWithZero) {
      return Clue.NUMBER | (mark == '.' ? Clue.MAYBE_POINT : Clue.MAYBE_COMMA);
    }
    return Clue.NUMBER | Clue.FRACTION | certainClue(mark);
  }

  private static int certainClue(int mark) {
    return mark == '.' ? Clue.POINT : Clue.COMMA;
  }

  private int integer(long magnitude, boolean negative) {
    long value = negative ? -magnitude : magnitude;
    cell = asLong ? value : Double.doubleToRawLongBits((double) value);
    return (magnitude == 0 ? 0 : Clue.NO_PERCENT)
        | (magnitude > EXACT_LIMIT && (long) (double) magnitude != magnitude ? Clue.INEXACT : 0);
  }

  private int rounded(byte[] bytes, int from, int to, int markAt, int clues) {
    double value;
    if (mark == '.' || markAt < 0) {
      value = JavaDoubleParser.parseDouble(bytes, from, to - from);
    } else {
      byte[] withPoint = Arrays.copyOfRange(bytes, from, to);
      withPoint[markAt - from] = '.';
      value = JavaDoubleParser.parseDouble(withPoint);
    }
    cell = Double.doubleToRawLongBits(value);
    return Double.isInfinite(value) ? DECLINED : value == 0 ? clues : clues | Clue.NO_PERCENT;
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
