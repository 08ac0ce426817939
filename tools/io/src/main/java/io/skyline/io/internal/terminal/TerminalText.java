package io.skyline.io.internal.terminal;

/** Makes text safe to show on a terminal, and measures it. */
public final class TerminalText {
  /** Pairs of first and last code points that Unicode's East Asian Width calls wide. */
  private static final int[] WIDE = {
    0x1100, 0x115F, 0x231A, 0x231B, 0x2329, 0x232A, 0x23E9, 0x23EC, 0x23F0, 0x23F0,
    0x23F3, 0x23F3, 0x25FD, 0x25FE, 0x2614, 0x2615, 0x2648, 0x2653, 0x267F, 0x267F,
    0x2693, 0x2693, 0x26A1, 0x26A1, 0x26AA, 0x26AB, 0x26BD, 0x26BE, 0x26C4, 0x26C5,
    0x26CE, 0x26CE, 0x26D4, 0x26D4, 0x26EA, 0x26EA, 0x26F2, 0x26F3, 0x26F5, 0x26F5,
    0x26FA, 0x26FA, 0x26FD, 0x26FD, 0x2705, 0x2705, 0x270A, 0x270B, 0x2728, 0x2728,
    0x274C, 0x274C, 0x274E, 0x274E, 0x2753, 0x2755, 0x2757, 0x2757, 0x2795, 0x2797,
    0x27B0, 0x27B0, 0x27BF, 0x27BF, 0x2B1B, 0x2B1C, 0x2B50, 0x2B50, 0x2B55, 0x2B55,
    0x2E80, 0x303E, 0x3041, 0x3247, 0x3250, 0x4DBF, 0x4E00, 0xA4C6, 0xA960, 0xA97C,
    0xAC00, 0xD7A3, 0xF900, 0xFAD9, 0xFE10, 0xFE6B, 0xFF01, 0xFF60, 0xFFE0, 0xFFE6,
    0x16FE0, 0x1B2FB, 0x1F004, 0x1F004, 0x1F0CF, 0x1F0CF, 0x1F18E, 0x1F18E, 0x1F191, 0x1F19A,
    0x1F200, 0x1F320, 0x1F32D, 0x1F335, 0x1F337, 0x1F37C, 0x1F37E, 0x1F393, 0x1F3A0, 0x1F3CA,
    0x1F3CF, 0x1F3D3, 0x1F3E0, 0x1F3F0, 0x1F3F4, 0x1F3F4, 0x1F3F8, 0x1F43E, 0x1F440, 0x1F440,
    0x1F442, 0x1F4FC, 0x1F4FF, 0x1F53D, 0x1F54B, 0x1F54E, 0x1F550, 0x1F567, 0x1F57A, 0x1F57A,
    0x1F595, 0x1F596, 0x1F5A4, 0x1F5A4, 0x1F5FB, 0x1F64F, 0x1F680, 0x1F6C5, 0x1F6CC, 0x1F6CC,
    0x1F6D0, 0x1F6D2, 0x1F6D5, 0x1F6DF, 0x1F6EB, 0x1F6EC, 0x1F6F4, 0x1F6FC, 0x1F7E0, 0x1F7F0,
    0x1F90C, 0x1F93A, 0x1F93C, 0x1F945, 0x1F947, 0x1F9FF, 0x1FA70, 0x1FAF6, 0x20000, 0x3FFFD
  };

  private static final int ZERO_WIDTH_NON_JOINER = 0x200C;
  private static final int ZERO_WIDTH_JOINER = 0x200D;

  private static final int LONGEST_QUOTE = 60;

  private TerminalText() {}

  /** Returns a user's text for a message: in quotes, cut short, with control characters escaped. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("'");
    int at = 0;
    while (at < text.length() && at < LONGEST_QUOTE) {
      int character = text.codePointAt(at);
      at += Character.charCount(character);
      if (Character.isISOControl(character) || Character.getType(character) == Character.FORMAT) {
        quoted.append(String.format("\\u%04x", character));
      } else {
        quoted.appendCodePoint(character);
      }
    }
    return quoted.append(at < text.length() ? "...'" : "'").toString();
  }

  /** Spells out what could move the cursor, change colours, reverse the text or stay unseen. */
  public static String escape(String text) {
    if (isPrintableAscii(text)) {
      return text;
    }
    StringBuilder safe = new StringBuilder();
    int at = 0;
    while (at < text.length()) {
      int character = text.codePointAt(at);
      at += Character.charCount(character);
      switch (character) {
        case '\n' -> safe.append("\\n");
        case '\r' -> safe.append("\\r");
        case '\t' -> safe.append("\\t");
        default -> appendEscaped(safe, character);
      }
    }
    return safe.toString();
  }

  /** Appends the character, or its code if a terminal would not simply show it. */
  public static void appendEscaped(StringBuilder safe, int character) {
    if (isControl(character)) {
      String code = Integer.toHexString(character);
      safe.append("\\u").append("0".repeat(Math.max(0, 4 - code.length()))).append(code);
    } else {
      safe.appendCodePoint(character);
    }
  }

  /** Returns the number of terminal cells that escaped text takes. */
  public static int width(String text) {
    if (isPrintableAscii(text)) {
      return text.length();
    }
    int width = 0;
    int at = 0;
    while (at < text.length()) {
      int character = text.codePointAt(at);
      at += Character.charCount(character);
      width += width(character);
    }
    return width;
  }

  /** Returns escaped text in at most this width, with an ellipsis if it had to be cut. */
  static String shorten(String text, int most) {
    if (width(text) <= most) {
      return text;
    }
    int end = 0;
    for (int used = width(text.codePointAt(0)); used < most; used += width(text.codePointAt(end))) {
      end += Character.charCount(text.codePointAt(end));
    }
    return text.substring(0, end) + "…";
  }

  private static int width(int character) {
    int type = Character.getType(character);
    boolean joinsHangul = character >= 0x1160 && character <= 0x11FF;
    if (type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT
        || joinsHangul) {
      return 0;
    }
    for (int pair = 0; pair < WIDE.length && character >= WIDE[pair]; pair += 2) {
      if (character <= WIDE[pair + 1]) {
        return 2;
      }
    }
    return 1;
  }

  private static boolean isControl(int character) {
    return switch (Character.getType(character)) {
      case Character.CONTROL,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR,
          Character.SURROGATE ->
          true;
      // Persian, the scripts of India and emoji need the joiners.
      case Character.FORMAT -> character != ZERO_WIDTH_JOINER && character != ZERO_WIDTH_NON_JOINER;
      default -> false;
    };
  }

  private static boolean isPrintableAscii(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) < ' ' || text.charAt(at) > '~') {
        return false;
      }
    }
    return true;
  }
}
