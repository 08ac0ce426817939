package io.skyline.spark.internal.words;

import io.skyline.InvalidQueryException;
import java.util.ArrayList;
import java.util.List;

/**
 * Splits a line of options at white space outside quotes. It has no escapes and expands nothing.
 */
public final class ShellWords {
  private ShellWords() {}

  public static List<String> split(String line) {
    List<String> words = new ArrayList<>();
    int at = 0;
    while (at < line.length()) {
      if (Character.isWhitespace(line.charAt(at))) {
        at++;
        continue;
      }
      StringBuilder word = new StringBuilder();
      while (at < line.length() && !Character.isWhitespace(line.charAt(at))) {
        at = appendPiece(line, at, word);
      }
      words.add(word.toString());
    }
    return words;
  }

  /** Appends one character, or what a pair of quotes holds, and returns where that ends. */
  private static int appendPiece(String line, int at, StringBuilder word) {
    char first = line.charAt(at);
    if (first != '"' && first != '\'') {
      word.append(first);
      return at + 1;
    }
    int close = line.indexOf(first, at + 1);
    if (close < 0) {
      throw new InvalidQueryException(
          "The quote at character %d of the options is never closed.".formatted(at + 1));
    }
    word.append(line, at + 1, close);
    return close + 1;
  }
}
