package io.skyline.io.internal.value;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Looks at eight bytes of text at once, as one word with the first byte lowest. A typical field
 * then takes one or two steps, and its length is not a branch to mispredict.
 */
public final class EightBytes {
  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  static final long ONES = 0x0101010101010101L;
  private static final long HIGH_BITS = ONES << 7;

  private EightBytes() {}

  /** Returns the word at an index; bytes past the end of the array are zero. */
  public static long at(byte[] bytes, int index) {
    if (index <= bytes.length - Long.BYTES) {
      return (long) WORD.get(bytes, index);
    }
    long word = 0;
    for (int at = bytes.length - 1; at >= index; at--) {
      word = (word << Byte.SIZE) | Byte.toUnsignedLong(bytes[at]);
    }
    return word;
  }

  public static void put(byte[] bytes, int index, long word) {
    WORD.set(bytes, index, word);
  }

  /** Returns the index, or 8, of the first byte that is this one or a control up to {@code \r}. */
  public static int firstMatchOrControl(long word, byte wanted) {
    // A byte b is below n exactly if (b - n) & ~b has its high bit set. A match is a difference
    // below 1, and a control is a byte below 14.
    long differences = word ^ (wanted * ONES);
    // A borrow can flag later bytes wrongly, but never one before the first true hit.
    return first(((differences - ONES) & ~differences) | ((word - ('\r' + 1) * ONES) & ~word));
  }

  /** Returns the high bit of each byte that is this one. */
  public static long matches(long word, byte wanted) {
    // Adding 0x7F to the low seven bits sets the high bit unless they are all zero, and never
    // carries.
    long differences = word ^ (wanted * ONES);
    return ~(((differences & ~HIGH_BITS) + ~HIGH_BITS) | differences) & HIGH_BITS;
  }

  /** Returns the high bit of each byte that is below an ASCII one. */
  public static long below(long word, char bound) {
    return ~(((word & ~HIGH_BITS) + (0x80 - bound) * ONES) | word) & HIGH_BITS;
  }

  /** Returns the high bit of each byte that is not ASCII. */
  public static long beyondAscii(long word) {
    return word & HIGH_BITS;
  }

  /** Returns the index of the first byte whose high bit is set, or 8. */
  public static int first(long flags) {
    return Long.numberOfTrailingZeros(flags & HIGH_BITS) >>> 3;
  }

  /** Returns how many bytes at the start are digits. */
  public static int leadingDigits(long word) {
    // Adding 0x46 sets the high bit of a byte above '9'; subtracting '0' sets that of one below
    // '0'.
    return first((word + (0x7F - '9') * ONES) | (word - '0' * ONES));
  }

  /** Returns the number whose eight digits are the low halves of the bytes. */
  static long valueOfDigits(long word) {
    // Each product adds a multiple of every lane to the next: 1,2,3,4 to 12,34 to 1234.
    long pairs = (((word & (0x0F * ONES)) * ((10 << 8) + 1)) >>> 8) & 0x00FF00FF00FF00FFL;
    long fours = ((pairs * ((100 << 16) + 1)) >>> 16) & 0x0000FFFF0000FFFFL;
    return (fours * ((10_000L << 32) + 1)) >>> 32;
  }
}
