package io.skyline.io.internal.document;

import io.skyline.io.internal.document.Candidate.Shape;
import io.skyline.io.internal.terminal.TerminalText;
import org.jspecify.annotations.Nullable;

/**
 * The value of {@code --json-path}.
 *
 * @param keys the keys, joined by points; nothing for the whole document
 * @param shape which level of an object of objects the stars at its end make the rows, or null
 */
record JsonPath(String typed, String keys, @Nullable Shape shape) {
  /** Also takes the spellings of jq and JSONPath, such as {@code $.runs[0].rows[]}. */
  static JsonPath parse(String typed) {
    String keys = typed.replaceAll("\\[(\\d+)]", ".$1").replaceAll("^\\$?\\.|^\\$$|\\[\\*?]$", "");
    if (keys.equals("*.*") || keys.endsWith(".*.*")) {
      return new JsonPath(typed, keys.replaceAll("\\.?\\*\\.\\*$", ""), Shape.COLUMNS);
    }
    if (keys.equals("*") || keys.endsWith(".*")) {
      return new JsonPath(typed, keys.replaceAll("\\.?\\*$", ""), Shape.MEMBERS);
    }
    return new JsonPath(typed, keys, null);
  }

  /** Returns a path as a message shows it. */
  static String show(String keys) {
    return "'" + TerminalText.escape(keys.isEmpty() ? "." : keys) + "'";
  }
}
