package io.skyline.io.internal.npy;

import io.skyline.io.internal.terminal.TerminalText;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The type of an array's elements, such as {@code <f8} or {@code >M8[ns]}.
 *
 * @param text the type as the file spells it
 * @param kind NumPy's letter for it
 * @param bytes the size of an element
 * @param isBigEndian whether the most significant byte comes first
 * @param unit the unit of a time, or empty
 */
record Dtype(String text, char kind, int bytes, boolean isBigEndian, String unit) {
  private static final Pattern SYNTAX =
      Pattern.compile("([<>|=]?)([biufcmMSUVO])([0-9]{0,8})(?:\\[(\\w{1,16})])?");

  /** Throws {@link IllegalArgumentException} if the text is no type. */
  static Dtype parse(String text) {
    Matcher parts = SYNTAX.matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException(TerminalText.quote(text) + " is no dtype");
    }
    char kind = parts.group(2).charAt(0);
    int size = parts.group(3).isEmpty() ? 0 : Integer.parseInt(parts.group(3));
    int bytes = kind == 'U' ? size * Integer.BYTES : size;
    String unit = Objects.requireNonNullElse(parts.group(4), "");
    return new Dtype(text, kind, bytes, parts.group(1).equals(">"), unit);
  }

  boolean isText() {
    return kind == 'S' || kind == 'U';
  }

  /** Returns whether an element fits a cell. A time also needs a unit that a cell can count in. */
  boolean isScalar() {
    boolean isWord = Integer.bitCount(bytes) == 1 && bytes <= Long.BYTES;
    return switch (kind) {
      case 'b' -> bytes == 1;
      case 'i', 'u' -> isWord;
      case 'f' -> isWord && bytes > 1;
      case 'm' -> bytes == Long.BYTES;
      case 'M' -> bytes == Long.BYTES && unit.matches("[YMWDhms]|[mun]s");
      default -> false;
    };
  }
}
