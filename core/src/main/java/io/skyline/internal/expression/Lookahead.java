package io.skyline.internal.expression;

/**
 * Finds where bare names and values end, which takes knowing the columns. It never parses, so that
 * no text is parsed twice.
 */
final class Lookahead {
  private final Cursor cursor;
  private final Names names;

  Lookahead(Cursor cursor, Names names) {
    this.cursor = cursor;
    this.names = names;
  }

  /**
   * Returns the end of the longest name or position that starts here and is followed by a test, or
   * -1. So a name may hold spaces and operators, as {@code p<0.05} does in {@code p<0.05=yes}.
   */
  int testedNameEnd(int from) {
    int found = -1;
    int last = cursor.afterSpaces(Math.min(cursor.end, from + names.longestSpelling()));
    for (int index = from; index <= last; index++) {
      if (cursor.hasTestAt(index)) {
        String name = cursor.text.substring(from, index).strip();
        found = names.has(name) || names.hasPosition(name) ? index : found;
        index += Math.max(0, cursor.comparisonAt(index).length() - 1);
      }
    }
    return found;
  }

  /**
   * Returns the index of the next connective, closing parenthesis or comma that may end a value.
   */
  int nextStop(int from, boolean isInParentheses, boolean isInList) {
    int index = from;
    while (index < cursor.end) {
      char character = cursor.charAt(index);
      if ((character == ')' && isInParentheses)
          || (character == ',' && isInList)
          || isConnective(index)) {
        break;
      }
      index = character == '(' ? afterParentheses(index) : afterQuotes(index);
    }
    return index;
  }

  /** Returns whether a comparison on a column starts here. */
  boolean startsComparison(int from) {
    int index = cursor.afterSpaces(from);
    while (testedNameEnd(index) < 0) {
      int next = cursor.charAt(index) == '(' ? index + 1 : cursor.afterNot(index);
      if (next == index) {
        // Measured from before any parenthesis, so that it takes in all of (cached or took<2).
        int stop = nextStop(cursor.afterSpaces(from), false, false);
        return startsOperand(index) && hasTest(index, stop) && mentionsColumn(index, stop);
      }
      index = cursor.afterSpaces(next);
    }
    return true;
  }

  /** Returns whether a column or a function comes first, after any signs and parentheses. */
  boolean startsWithName(int from) {
    int index = afterSigns(from);
    if (!cursor.startsWord(index)) {
      return cursor.charAt(index) == '"' && cursor.quotedEnd(index) > 0;
    }
    String word = cursor.text.substring(index, cursor.wordEnd(index));
    return names.has(word)
        || (Operator.function(word) != null
            && cursor.charAt(cursor.afterSpaces(index + word.length())) == '(');
  }

  /** Says what else a bare value may have meant, or nothing. */
  String hintFor(int from, int to) {
    String value = cursor.text.substring(from, to).strip();
    if (names.has(value)) {
      return " To compare two columns of text, put both names in double quotes.";
    }
    if (value.contains("&&") || value.contains("||")) {
      return " To join comparisons, write 'and' or 'or'.";
    }
    int stop = nextStop(from, false, false);
    if (stop < to) {
      int start = cursor.afterSpaces(cursor.afterConnective(stop));
      String word = cursor.text.substring(start, cursor.wordEnd(start));
      return " It is one text, since no comparison on a column follows its '"
          + cursor.text.substring(stop, cursor.afterConnective(stop))
          + "'."
          + (names.has(word) || word.equalsIgnoreCase("not")
              ? " To end the text there, put it in single quotes."
              : Nearest.suggestion(word, names.all()));
    }
    if (holdsComparison(from, to)) {
      return " To join comparisons, write 'and' or 'or'.";
    }
    String column = cursor.startsWord(from) ? Nearest.among(value, names.all()) : null;
    return column == null ? "" : " Did you mean the column '" + column + "'?";
  }

  /** Finds the second comparison in {@code a>1 & b<2} or {@code a>1, b<2}. */
  private boolean holdsComparison(int from, int to) {
    for (int index = from; index < to; index++) {
      if ("&|,;".indexOf(cursor.charAt(index)) >= 0) {
        int end = testedNameEnd(cursor.afterSpaces(index + 1));
        if (end >= 0 && end < to && names.has(cursor.text.substring(index + 1, end).strip())) {
          return true;
        }
      }
    }
    return false;
  }

  /** One inside a word such as {@code black-and-white} joins nothing. */
  private boolean isConnective(int index) {
    char before = cursor.charAt(index - 1);
    return (Character.isWhitespace(before) || before == ')' || before == '\'' || before == '"')
        && cursor.afterConnective(index) >= 0;
  }

  private boolean startsOperand(int from) {
    int index = afterSigns(from);
    return startsWithName(index) || cursor.startsNumber(index) || cursor.quotedEnd(index) > 0;
  }

  private int afterSigns(int from) {
    int index = cursor.afterSpaces(from);
    while ("(-+".indexOf(cursor.charAt(index)) >= 0) {
      index = cursor.afterSpaces(index + 1);
    }
    return index;
  }

  private boolean hasTest(int from, int to) {
    for (int index = from; index < to; index = afterQuotes(index)) {
      if (cursor.hasTestAt(index)) {
        return true;
      }
    }
    return false;
  }

  boolean mentionsColumn(int from, int to) {
    for (int index = from;
        index < to;
        index = Math.max(afterQuotes(index), cursor.wordEnd(index))) {
      if (cursor.charAt(index) == '"'
          || (cursor.startsWord(index)
              && names.has(cursor.text.substring(index, cursor.wordEnd(index))))) {
        return true;
      }
    }
    return false;
  }

  /** Steps over one character, or over a quoted text. The quote of O'Brien or 5" opens none. */
  private int afterQuotes(int index) {
    return Math.max(index + 1, cursor.isWordPart(index - 1) ? -1 : cursor.quotedEnd(index));
  }

  /** Steps over a pair of parentheses, or over one that is never closed. */
  private int afterParentheses(int opening) {
    int open = 0;
    for (int index = opening; index < cursor.end; index = afterQuotes(index)) {
      open += cursor.charAt(index) == '(' ? 1 : cursor.charAt(index) == ')' ? -1 : 0;
      if (open == 0) {
        return index + 1;
      }
    }
    return opening + 1;
  }
}
