package io.skyline.io.internal.value;

import java.util.Arrays;

/**
 * The hottest path: parses a number of up to eight bytes, or sixteen if its mark is among the first
 * eight, with no branch per digit. It agrees with {@link PlainNumber} on what it accepts.
 *
 * <p>The mark is taken out and zeros fill the word, so {@code 12.5} becomes 12500000. Two digits
 * came before the mark, so that is divided by 10^6. Both are exact, and the quotient is rounded
 * correctly.
 */
final class ShortNumber {
  /** Has every clue, so that no column has seen them all. */
  static final int DECLINED = -1;

  private static final int LONGEST = 2 * Long.BYTES;
  private static final long ZEROS = '0' * EightBytes.ONES;
  private static final int[] POINT_CLUES = cluesByForm('.');
  private static final int[] COMMA_CLUES = cluesByForm(',');

  private final long markLessZero;
  private final int[] cluesByForm;
  private final boolean asLong;

  /** The cell of the number last accepted. */
  long cell;

  ShortNumber(char mark, boolean asLong) {
    this.markLessZero = mark ^ '0';
    this.cluesByForm = mark == '.' ? POINT_CLUES : COMMA_CLUES;
    this.asLong = asLong;
  }

  /** Returns the clues of the bytes as if they were not zero, or {@link #DECLINED}. */
  int parse(byte[] bytes, int from, int to) {
    // Signs alternate at random, so they are read without a branch.
    int sign = (((bytes[from] ^ '-') & 0xFF) - 1) >>> 31;
    int length = to - from - sign;
    if (length <= 0 || length > LONGEST) {
      return DECLINED;
    }
    long head = digitsAt(bytes, from + sign, Math.min(length, Long.BYTES));
    long markBit = flagOthers(head) >>> 7;
    long misfits =
        (markBit & (markBit - 1)) | ((head & (markBit * 0xFF)) ^ (markBit * markLessZero));
    long beforeMark = markBit - 1;
    long digits = EightBytes.valueOfDigits((head & beforeMark) | ((head >>> 8) & ~beforeMark));
    int whole = Math.min(length, Long.numberOfTrailingZeros(markBit) >>> 3);
    int scale = Long.BYTES - whole;
    if (length > Long.BYTES) {
      long tail = digitsAt(bytes, from + sign + Long.BYTES, length - Long.BYTES);
      misfits |= flagOthers(tail) | (beforeMark >>> 63);
      digits = digits * 10_000_000 + EightBytes.valueOfDigits(tail);
      scale += Long.BYTES - 1;
    }
    // A negative zero is an integer or a double by how it is written.
    if ((misfits | (sign & ((digits - 1) >>> 63))) != 0) {
      return DECLINED;
    }
    setCell(sign, digits / PlainNumber.POWERS_OF_TEN[scale]);
    return cluesByForm[form(whole, length, ((int) (head & 0xFF) - 1) >>> 31)];
  }

  private void setCell(long sign, double magnitude) {
    cell =
        asLong
            ? ((long) magnitude ^ -sign) + sign
            : Double.doubleToRawLongBits(magnitude) | (sign << 63);
  }

  /** Returns one to eight bytes, in which a digit has become its value, and then zeros. */
  private static long digitsAt(byte[] bytes, int at, int count) {
    return (EightBytes.at(bytes, at) ^ ZEROS) & (-1L >>> (-count * Byte.SIZE));
  }

  /** Returns the high bit of each byte above 9. A carry can flag a later byte, but hides none. */
  private static long flagOthers(long digits) {
    return EightBytes.beyondAscii((digits + (0x7F - 9) * EightBytes.ONES) | digits);
  }

  private static int form(int whole, int length, int startsWithZero) {
    return (length * LONGEST + whole) * 2 + startsWithZero;
  }

  private static int[] cluesByForm(char mark) {
    int[] clues = new int[form(0, LONGEST + 1, 0)];
    Arrays.fill(clues, DECLINED);
    for (int whole = 1; whole <= Long.BYTES; whole++) {
      for (int length = whole; length <= LONGEST; length += length == whole ? 2 : 1) {
        int decimals = Math.max(0, length - whole - 1);
        clues[form(whole, length, 0)] =
            Clue.NO_PERCENT | PlainNumber.cluesOf(mark, whole, decimals, false);
        clues[form(whole, length, 1)] =
            Clue.NO_PERCENT | PlainNumber.cluesOf(mark, whole, decimals, true);
      }
    }
    return clues;
  }
}
