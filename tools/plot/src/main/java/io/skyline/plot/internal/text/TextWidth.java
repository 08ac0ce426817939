package io.skyline.plot.internal.text;

/** Bounds the width of a text in Helvetica or Arial, without loading a font. */
public final class TextWidth {
  private static final String THIN = " !',./:;I[\\]fijlt|";
  private static final String NARROW = "()*-\"`r{}";
  private static final String WIDE = "%@MWmw";
  private static final int END_OF_CYRILLIC = 0x530;
  private static final int START_OF_HIRAGANA = 0x3040;
  private static final int END_OF_HANGUL = 0xD7B0;

  private TextWidth() {}

  /** Returns the width in units of the font size. */
  public static double of(String text) {
    return text.codePoints().mapToDouble(TextWidth::of).sum();
  }

  private static double of(int character) {
    if (character > '~') {
      // Emoji, and scripts that another font draws, may be wider than they are high.
      boolean isSquare = character >= START_OF_HIRAGANA && character < END_OF_HANGUL;
      return character < END_OF_CYRILLIC || isSquare ? 1.02 : 1.4;
    }
    if (THIN.indexOf(character) >= 0) {
      return 0.3;
    }
    if (NARROW.indexOf(character) >= 0) {
      return 0.39;
    }
    if (WIDE.indexOf(character) >= 0) {
      return character == 'w' ? 0.75 : 1.02;
    }
    return Character.isUpperCase(character) || character == '&' ? 0.78 : 0.585;
  }
}
