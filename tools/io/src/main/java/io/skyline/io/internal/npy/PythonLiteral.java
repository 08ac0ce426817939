package io.skyline.io.internal.npy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/**
 * Parses the Python literals of a header, without evaluating anything. Tuples and lists both become
 * a {@code List}. Whatever is malformed throws {@link IllegalArgumentException}.
 */
final class PythonLiteral {
  private static final int DEEPEST = 64;

  private final String text;
  private int at;

  private PythonLiteral(String text) {
    this.text = text;
  }

  static Object parse(String text) {
    return new PythonLiteral(text).value(0);
  }

  private Object value(int depth) {
    if (depth > DEEPEST) {
      throw new IllegalArgumentException("it nests over " + DEEPEST + " deep");
    }
    if (skip('{')) {
      return dictionary(depth + 1);
    }
    if (skip('(')) {
      return items(')', depth + 1);
    }
    if (skip('[')) {
      return items(']', depth + 1);
    }
    // Python 2 marks Unicode strings.
    skip('u');
    if (skip('\'')) {
      return string('\'');
    }
    return skip('"') ? string('"') : word();
  }

  private Map<Object, Object> dictionary(int depth) {
    Map<Object, Object> entries = new HashMap<>();
    while (!skip('}')) {
      Object key = value(depth);
      if (!skip(':')) {
        throw unexpected();
      }
      entries.put(key, value(depth));
      skip(',');
    }
    return entries;
  }

  private List<Object> items(char end, int depth) {
    List<Object> items = new ArrayList<>();
    while (!skip(end)) {
      items.add(value(depth));
      skip(',');
    }
    return items;
  }

  private String string(char quote) {
    StringBuilder string = new StringBuilder();
    for (char next = next(); next != quote; next = next()) {
      string.appendCodePoint(next == '\\' ? escaped(next()) : next);
    }
    return string.toString();
  }

  private int escaped(char letter) {
    return switch (letter) {
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 't' -> '\t';
      case 'x' -> hexadecimal(2);
      case 'u' -> hexadecimal(4);
      case 'U' -> hexadecimal(8);
      default -> letter;
    };
  }

  private int hexadecimal(int digits) {
    int value = 0;
    for (int i = 0; i < digits; i++) {
      value = value * 16 + HexFormat.fromHexDigit(next());
    }
    return value;
  }

  private Object word() {
    int start = at;
    while (at < text.length() && Character.isLetterOrDigit(text.charAt(at))) {
      at++;
    }
    String word = text.substring(start, at);
    if (word.equals("True") || word.equals("False")) {
      return word.equals("True");
    }
    if (!word.matches("[0-9]{1,18}L?")) {
      throw unexpected();
    }
    return Long.parseLong(word.replace("L", ""));
  }

  private boolean skip(char expected) {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    boolean found = at < text.length() && text.charAt(at) == expected;
    at += found ? 1 : 0;
    return found;
  }

  private char next() {
    if (at == text.length()) {
      throw unexpected();
    }
    return text.charAt(at++);
  }

  private IllegalArgumentException unexpected() {
    return new IllegalArgumentException("it makes no sense at character " + at);
  }
}
