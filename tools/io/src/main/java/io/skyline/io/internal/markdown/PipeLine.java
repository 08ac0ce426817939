package io.skyline.io.internal.markdown;

import io.skyline.io.internal.source.Limits;
import java.util.ArrayList;
import java.util.List;

/** Splits a line at the pipes that no backslash escapes. */
final class PipeLine {
  static final String COMMENT_END = "-->";
  private static final String COMMENT_START = "<!--";

  private PipeLine() {}

  /** Returns whether the line has only comments, all of them closed. */
  static boolean isComment(String line) {
    return line.contains(COMMENT_START) && withoutComments(line).isBlank();
  }

  /** Returns whether the line starts with a comment that runs on in the next line. */
  static boolean opensComment(String line) {
    return withoutComments(line).stripLeading().startsWith(COMMENT_START);
  }

  static boolean hasPipe(String line) {
    return nextPipe(line, 0) >= 0;
  }

  /** Returns the cells with their markup. Past the limit of columns, the last has all the rest. */
  static List<String> split(String typed) {
    String line = withoutComments(typed).strip();
    List<String> cells = new ArrayList<>();
    int start = line.startsWith("|") ? 1 : 0;
    while (start < line.length()) {
      int pipe = cells.size() < Limits.COLUMNS ? nextPipe(line, start) : -1;
      int end = pipe < 0 ? line.length() : pipe;
      cells.add(line.substring(start, end).replace("\\|", "|").strip());
      start = end + 1;
    }
    return cells;
  }

  /** Returns whether a line can be the rule below a header. {@code -|-} is two missing cells. */
  static boolean isRule(String line) {
    for (int at = 0; at < line.length(); at++) {
      if ("|-: \t".indexOf(line.charAt(at)) < 0) {
        return false;
      }
    }
    boolean isRule =
        hasPipe(line)
            && line.contains("-")
            && (line.contains("---") || line.contains(":") || line.strip().startsWith("|"));
    for (String cell : split(line)) {
      isRule &= cell.contains("-");
    }
    return isRule;
  }

  /** Returns whether a line among rows is a rule, and not a row of dashes for missing cells. */
  static boolean isDivider(String line) {
    return (line.contains("---") || line.contains(":-") || line.contains("-:")) && isRule(line);
  }

  /** A comment directly after a code mark is text. */
  private static String withoutComments(String line) {
    StringBuilder kept = new StringBuilder();
    int from = 0;
    for (int start = line.indexOf(COMMENT_START); start >= 0; ) {
      int end = line.indexOf(COMMENT_END, start);
      if (end < 0) {
        break;
      }
      if (!line.startsWith("`", start - 1)) {
        kept.append(line, from, start);
        from = end + COMMENT_END.length();
      }
      start = line.indexOf(COMMENT_START, end);
    }
    return from == 0 ? line : kept.append(line, from, line.length()).toString();
  }

  private static int nextPipe(String line, int from) {
    int at = line.indexOf('|', from);
    while (at > 0 && line.charAt(at - 1) == '\\') {
      at = line.indexOf('|', at + 1);
    }
    return at;
  }
}
