package io.skyline.internal.expression;

import io.skyline.InvalidQueryException;

/** A position in a part of a text, and the words, numbers and signs that may start there. */
final class Cursor {
  /** Longer ones first, so that {@code <=} is not read as {@code <}. */
  private static final String[] COMPARISONS = {"<=", ">=", "!=", "<>", "==", "<", ">", "="};

  private static final String DATE_SHAPE = "0000-00-00";

  final String text;
  int at;

  /** Where the part ends. */
  int end;

  Cursor(String text) {
    this.text = text;
    end = text.length();
  }

  static boolean isDigit(char character) {
    return character >= '0' && character <= '9';
  }

  static Operator comparisonOf(String sign) {
    return switch (sign) {
      case "<" -> Operator.LESS;
      case "<=" -> Operator.AT_MOST;
      case ">" -> Operator.GREATER;
      case ">=" -> Operator.AT_LEAST;
      case "!=", "<>" -> Operator.NOT_EQUAL;
      default -> Operator.EQUAL;
    };
  }

  /** Returns 0 outside the part. */
  char charAt(int index) {
    return index >= 0 && index < end ? text.charAt(index) : 0;
  }

  int afterSpaces(int from) {
    int index = from;
    while (Character.isWhitespace(charAt(index))) {
      index++;
    }
    return index;
  }

  /** Moves past any spaces, and returns the place reached. */
  Place place() {
    at = afterSpaces(at);
    return new Place(text, at);
  }

  boolean isAtEnd() {
    return afterSpaces(at) >= end;
  }

  boolean take(char sign) {
    boolean found = charAt(afterSpaces(at)) == sign;
    at = found ? afterSpaces(at) + 1 : at;
    return found;
  }

  boolean take(String keyword) {
    int after = afterWord(afterSpaces(at), keyword);
    at = after < 0 ? at : after;
    return after >= 0;
  }

  /** Returns the end of a keyword that stands here in any case, or -1. */
  int afterWord(int from, String keyword) {
    boolean found =
        from >= 0
            && text.regionMatches(true, from, keyword, 0, keyword.length())
            && !isWordPart(from - 1)
            && wordEnd(from) == from + keyword.length();
    return found ? from + keyword.length() : -1;
  }

  /** Returns the end of an {@code and} or an {@code or} that stands here, or -1. */
  int afterConnective(int from) {
    return Math.max(afterWord(from, "and"), afterWord(from, "or"));
  }

  /** Returns the sign of the comparison that stands here, or nothing. */
  String comparisonAt(int from) {
    for (String sign : COMPARISONS) {
      if (from + sign.length() <= end && text.startsWith(sign, from)) {
        return sign;
      }
    }
    return "";
  }

  /** Returns whether a comparison, an {@code in (} or an {@code is missing} stands here. */
  boolean hasTestAt(int from) {
    if (!comparisonAt(from).isEmpty()) {
      return true;
    }
    int afterIs = afterWord(from, "is");
    if (afterIs >= 0) {
      int word = afterNot(afterSpaces(afterIs));
      return afterWord(word, "missing") >= 0 || afterWord(word, "null") >= 0;
    }
    int afterIn = afterWord(afterNot(from), "in");
    return afterIn >= 0 && charAt(afterSpaces(afterIn)) == '(';
  }

  int afterNot(int from) {
    int after = afterWord(from, "not");
    return after < 0 ? from : afterSpaces(after);
  }

  boolean startsWord(int index) {
    return isWordPart(index) && !isDigit(charAt(index)) && charAt(index) != '.';
  }

  boolean startsNumber(int index) {
    return isDigit(charAt(index)) || (charAt(index) == '.' && isDigit(charAt(index + 1)));
  }

  /** A point belongs to a word, as in the field {@code size.width}. */
  boolean isWordPart(int index) {
    char character = charAt(index);
    return character == '.'
        || Character.isSurrogate(character)
        || (Character.isJavaIdentifierPart(character)
            && !Character.isIdentifierIgnorable(character));
  }

  int wordEnd(int from) {
    int index = from;
    while (isWordPart(index)) {
      index++;
    }
    return index;
  }

  int numberEnd(int from) {
    int index = digitsEnd(from);
    index = charAt(index) == '.' ? digitsEnd(index + 1) : index;
    int exponent = charAt(index + 1) == '-' || charAt(index + 1) == '+' ? index + 2 : index + 1;
    boolean hasExponent = Character.toLowerCase(charAt(index)) == 'e' && isDigit(charAt(exponent));
    return hasExponent ? digitsEnd(exponent) : index;
  }

  /** Returns the end of what starts with a digit: a number, an ISO date, 4GB, 5% or 1:30. */
  int valueEnd(int from) {
    int index = hasDateAt(from) ? from + DATE_SHAPE.length() : numberEnd(from);
    boolean hasTime = hasDateAt(from) && charAt(index) == 'T';
    // Fortran writes an exponent as in 1.5D+03.
    boolean hasSign = charAt(index + 1) == '+' || charAt(index + 1) == '-';
    index += charAt(index) == 'D' && hasSign && text.lastIndexOf('.', index) >= from ? 2 : 0;
    index = suffixEnd(index);
    // Right after a time without a Z, +01 is its offset and not a second more.
    boolean hasOffset =
        hasTime
            && isDigit(charAt(index - 1))
            && (charAt(index) == '+' || charAt(index) == '-')
            && isDigit(charAt(index + 1))
            && !hasDateAt(index + 1);
    return hasOffset ? suffixEnd(index + 1) : index;
  }

  private int suffixEnd(int from) {
    int index = from;
    while (isWordPart(index) || charAt(index) == '%' || charAt(index) == ':') {
      index++;
    }
    return index;
  }

  /** Returns the end of what a quote opens here, or -1. A doubled quote stands for itself. */
  int quotedEnd(int from) {
    char quote = charAt(from);
    for (int index = from + 1; (quote == '\'' || quote == '"') && index < end; index++) {
      if (charAt(index) == quote) {
        if (charAt(index + 1) != quote) {
          return index + 1;
        }
        index++;
      }
    }
    return -1;
  }

  String unquoted(int from, int to) {
    String quote = text.substring(from, from + 1);
    return text.substring(from + 1, to - 1).replace(quote + quote, quote);
  }

  /** Returns the refusal of whatever stands here. */
  InvalidQueryException expected(String wanted) {
    Place place = place();
    if (isAtEnd()) {
      return place.error("expected " + wanted + ".");
    }
    String found = text.substring(at, Math.max(at + 1, wordEnd(at)));
    return place.error("expected " + wanted + ", not '" + found + "'.");
  }

  boolean hasDateAt(int from) {
    for (int i = 0; i < DATE_SHAPE.length(); i++) {
      char character = charAt(from + i);
      if (DATE_SHAPE.charAt(i) != (isDigit(character) ? '0' : character)) {
        return false;
      }
    }
    return true;
  }

  private int digitsEnd(int from) {
    int index = from;
    while (isDigit(charAt(index))) {
      index++;
    }
    return index;
  }
}
