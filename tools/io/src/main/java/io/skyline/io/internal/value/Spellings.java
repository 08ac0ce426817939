package io.skyline.io.internal.value;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;

/** The fixed spellings, in lower case, and the cleaning that every text gets. */
public final class Spellings {
  static final Set<String> MISSING =
      words(
          "na n/a n.a. <na> nan -nan +nan nat null \\n none nil missing ? . - -- \u2013 \u2014"
              + " #n/a #na #nv #div/0! #value! #ref! #name? #num! #null!"
              + " #spill! #calc! #field! #blocked! #connect! #busy! #unknown!");
  static final Set<String> INFINITE = words("inf infinity \u221e");
  static final Set<String> YES = words("yes y t wahr vrai verdadero");
  static final Set<String> NO = words("no n f falsch faux falso");
  static final Set<String> CURRENCIES =
      words(
          "usd eur gbp chf jpy cny rmb inr cad aud nzd sek nok dkk pln czk huf brl mxn rub krw"
              + " hkd sgd zar kr kr. z\u0142 k\u010d");

  /** No spelling above is longer. */
  static final int LONGEST = 9;

  private static final char FIRST_COMBINING_MARK = '\u0300';

  private Spellings() {}

  private static Set<String> words(String list) {
    return Set.of(list.split(" ", -1));
  }

  /** Returns whether a stripped text is one of the spellings of a missing value. */
  public static boolean isMarker(String text) {
    return text.length() <= LONGEST && MISSING.contains(text.toLowerCase(Locale.ROOT));
  }

  /** Strips a text and composes its accents, so that texts that look equal are equal. */
  public static String clean(String text) {
    String stripped = strip(text);
    for (int i = 0; i < stripped.length(); i++) {
      if (stripped.charAt(i) >= FIRST_COMBINING_MARK) {
        return Normalizer.normalize(stripped, Normalizer.Form.NFC);
      }
    }
    return stripped;
  }

  /** Removes outer white space, no-break spaces and NUL padding included. */
  public static String strip(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (end > start && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  static boolean isSpace(char character) {
    return character == 0
        || character == '\ufeff'
        || Character.isWhitespace(character)
        || Character.isSpaceChar(character);
  }

  static boolean isDigit(char character) {
    return character >= '0' && character <= '9';
  }
}
