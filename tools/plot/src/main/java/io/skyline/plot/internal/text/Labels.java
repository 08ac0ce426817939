package io.skyline.plot.internal.text;

import java.math.BigDecimal;
import java.util.Locale;

/** Short, printable labels. */
public final class Labels {
  private static final int CONTROL_PICTURES = 0x2400;
  private static final int REPLACEMENT = 0xFFFD;
  private static final int SMALLEST_PLAIN_EXPONENT = -4;
  private static final int LARGEST_PLAIN_EXPONENT = 8;

  private Labels() {}

  /** Cuts a text to {@code limit} characters and makes its control characters visible. */
  public static String clip(String text, int limit) {
    StringBuilder label = new StringBuilder();
    int at = 0;
    for (int taken = 0; at < text.length() && taken < limit; taken++) {
      int character = text.codePointAt(at);
      at += Character.charCount(character);
      label.appendCodePoint(taken == limit - 1 && at < text.length() ? '…' : printable(character));
    }
    return label.toString();
  }

  /** Returns a number with all its digits, using an exponent only where that is shorter. */
  public static String number(BigDecimal value) {
    BigDecimal stripped = value.stripTrailingZeros();
    int exponent = stripped.precision() - stripped.scale() - 1;
    boolean isShort = exponent >= SMALLEST_PLAIN_EXPONENT && exponent <= LARGEST_PLAIN_EXPONENT;
    String plain = stripped.toPlainString();
    String scientific = stripped.movePointLeft(exponent).toPlainString() + "e" + exponent;
    return isShort || plain.length() <= scientific.length() ? plain : scientific;
  }

  /** Returns a count with its thousands separated. */
  public static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** Returns a count and its noun, as in "1 row" and "2 rows". */
  public static String count(long count, String noun) {
    return count(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** Replaces what XML forbids, and what would reverse the text around it. */
  private static int printable(int character) {
    if (character < ' ') {
      return CONTROL_PICTURES + character;
    }
    boolean setsDirection =
        (character >= 0x202A && character <= 0x202E)
            || (character >= 0x2066 && character <= 0x2069);
    boolean isIllegal =
        Character.getType(character) == Character.SURROGATE
            || Character.isISOControl(character)
            || (character | 1) == 0xFFFF;
    return setsDirection || isIllegal ? REPLACEMENT : character;
  }
}
