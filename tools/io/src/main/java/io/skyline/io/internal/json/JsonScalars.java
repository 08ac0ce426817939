package io.skyline.io.internal.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.skyline.io.internal.value.EightBytes;
import java.util.HexFormat;

/** Finds the end of a strictly valid string, number or literal. A line feed ends the bytes. */
final class JsonScalars {
  private static final int DECLINED = LineShapes.DECLINED;
  private static final long TRUE = word("true");
  private static final long FALSE = word("false");
  private static final long NULL = word("null");
  private static final long NAN = word("NaN");

  private boolean hasEscapes;
  private boolean isAscii;

  void reset() {
    hasEscapes = false;
    isAscii = true;
  }

  /** Returns whether a string since the last reset has a backslash. */
  boolean hasEscapes() {
    return hasEscapes;
  }

  /** Returns false if a string since the last reset may not be valid UTF-8. */
  boolean isAscii() {
    return isAscii;
  }

  /** Returns the index past the scalar at one, or {@link LineShapes#DECLINED}. */
  int skip(byte[] bytes, int at) {
    byte first = bytes[at];
    if (first == '"') {
      return skipString(bytes, at + 1);
    }
    if (first <= '9') {
      return skipNumber(bytes, first == '-' ? at + 1 : at);
    }
    long word = EightBytes.at(bytes, at);
    // True and false alternate at random, so they are told apart without a branch.
    int length =
        ((word & 0xFFFFFFFFL) == TRUE ? 4 : 0)
            | ((word & 0xFFFFFFFFFFL) == FALSE ? 5 : 0)
            | ((word & 0xFFFFFFFFL) == NULL ? 4 : 0)
            | ((word & 0xFFFFFFL) == NAN ? 3 : 0);
    return length == 0 ? DECLINED : at + length;
  }

  private int skipString(byte[] bytes, int from) {
    int at = from;
    while (true) {
      long word = EightBytes.at(bytes, at);
      long special =
          EightBytes.matches(word, (byte) '"')
              | EightBytes.matches(word, (byte) '\\')
              | EightBytes.below(word, ' ');
      // Subtracting 1 sets all bits below the first special byte, or all if there is none.
      isAscii &= (EightBytes.beyondAscii(word) & (special - 1) & ~special) == 0;
      if (special == 0) {
        at += Long.BYTES;
        continue;
      }
      at += EightBytes.first(special);
      if (bytes[at] == '"') {
        return at + 1;
      }
      at = bytes[at] == '\\' ? skipEscape(bytes, at + 1) : DECLINED;
      if (at == DECLINED) {
        return DECLINED;
      }
    }
  }

  private int skipEscape(byte[] bytes, int at) {
    hasEscapes = true;
    if (bytes[at] != 'u') {
      return "\"\\/bfnrt".indexOf(bytes[at]) >= 0 ? at + 1 : DECLINED;
    }
    for (int digit = at + 1; digit <= at + 4; digit++) {
      if (bytes[digit] < 0 || !HexFormat.isHexDigit(bytes[digit])) {
        return DECLINED;
      }
    }
    return at + 5;
  }

  private static int skipNumber(byte[] bytes, int from) {
    int at = skipDigits(bytes, from);
    if (at == DECLINED || (bytes[from] == '0' && at > from + 1)) {
      return DECLINED;
    }
    at = bytes[at] == '.' ? skipDigits(bytes, at + 1) : at;
    if (at != DECLINED && (bytes[at] == 'e' || bytes[at] == 'E')) {
      return skipDigits(bytes, bytes[at + 1] == '-' || bytes[at + 1] == '+' ? at + 2 : at + 1);
    }
    return at;
  }

  private static int skipDigits(byte[] bytes, int from) {
    int at = from;
    int count;
    do {
      count = EightBytes.leadingDigits(EightBytes.at(bytes, at));
      at += count;
    } while (count == Long.BYTES);
    return at == from ? DECLINED : at;
  }

  private static long word(String literal) {
    return EightBytes.at(literal.getBytes(ISO_8859_1), 0);
  }
}
