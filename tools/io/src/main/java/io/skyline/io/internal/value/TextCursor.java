package io.skyline.io.internal.value;

import java.util.Locale;

/** A position in a short text, with the steps that dates and times are parsed by. */
final class TextCursor {
  private static final int LONGEST_NUMBER = 9;

  private final String text;
  private int position;

  /** The number of digits that {@link #number} last read. */
  int digits;

  TextCursor(String text) {
    this.text = text;
  }

  boolean atEnd() {
    return position == text.length();
  }

  /** Returns the next character without taking it, or NUL at the end. */
  char peek() {
    return atEnd() ? 0 : text.charAt(position);
  }

  /** Takes the next character if it is one of these. */
  boolean take(String characters) {
    boolean found = !atEnd() && characters.indexOf(peek()) >= 0;
    position += found ? 1 : 0;
    return found;
  }

  /** Takes any white space, and returns whether there was some. */
  boolean skipSpaces() {
    int start = position;
    while (!atEnd() && Spellings.isSpace(peek())) {
      position++;
    }
    return position > start;
  }

  /** Takes up to nine digits, and returns their value or -1 if there are none. */
  int number() {
    int value = 0;
    for (digits = 0; digits < LONGEST_NUMBER && Spellings.isDigit(peek()); digits++) {
      value = value * 10 + text.charAt(position++) - '0';
    }
    return digits == 0 ? -1 : value;
  }

  /** Takes a run of letters, possibly empty, and returns it in lower case. */
  String word() {
    int start = position;
    while (Character.isLetter(peek())) {
      position++;
    }
    return text.substring(start, position).toLowerCase(Locale.ROOT);
  }
}
