package io.skyline.io.internal.write;

import io.skyline.io.internal.terminal.TerminalText;

/** Keeps a cell from ending its table, or from becoming emphasis, a link, HTML or a formula. */
final class MarkdownText {
  private static final String MARKS = "\\`*[]|~";

  private MarkdownText() {}

  /** Leaves alone what cannot be markup, as in {@code per_m2}, {@code R&D} and {@code $5}. */
  static String escape(String cell) {
    String text = cell.strip().replace("\r\n", "\n");
    boolean mayHaveEntity = text.indexOf(';') >= 0;
    boolean mayHaveFormula = text.indexOf('$') != text.lastIndexOf('$');
    StringBuilder safe = new StringBuilder();
    int at = 0;
    while (at < text.length()) {
      int character = text.codePointAt(at);
      switch (character) {
        // Not every dialect lets a backslash escape HTML.
        case '<' -> safe.append("&lt;");
        case '>' -> safe.append("&gt;");
        case '&' -> safe.append(mayHaveEntity ? "&amp;" : "&");
        case '$' -> safe.append(mayHaveFormula ? "\\$" : "$");
        case '_' -> safe.append(isInsideWord(text, at) ? "_" : "\\_");
        case '\n', '\r' -> safe.append("<br>");
        case '\t' -> safe.append(' ');
        default -> {
          safe.append(MARKS.indexOf(character) >= 0 ? "\\" : "");
          TerminalText.appendEscaped(safe, character);
        }
      }
      at += Character.charCount(character);
    }
    return safe.toString();
  }

  private static boolean isInsideWord(String text, int at) {
    return at > 0
        && at + 1 < text.length()
        && Character.isLetterOrDigit(text.charAt(at - 1))
        && Character.isLetterOrDigit(text.charAt(at + 1));
  }
}
