package io.skyline.io.read;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** One way to save a table as delimited text. */
record TextForm(char delimiter, String lineEnd, Charset encoding, boolean marked, Habit habit) {
  enum Habit {
    PLAIN,
    ALL_QUOTED,
    TRAILING_DELIMITER,
    TITLE_AND_COMMENTS,
    NO_LAST_LINE_END,
    GZIP
  }

  static List<TextForm> all() {
    List<TextForm> forms = new ArrayList<>();
    for (Habit habit : Habit.values()) {
      for (String lineEnd : List.of("\n", "\r\n", "\r")) {
        for (char delimiter : ",;\t| ".toCharArray()) {
          forms.add(new TextForm(delimiter, lineEnd, Charset.forName("cp1252"), false, habit));
          for (Charset encoding : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
            forms.add(new TextForm(delimiter, lineEnd, encoding, false, habit));
            forms.add(new TextForm(delimiter, lineEnd, encoding, true, habit));
          }
        }
      }
    }
    return forms;
  }

  byte[] write(List<List<String>> rows) {
    String separator = delimiter == ' ' ? "   " : String.valueOf(delimiter);
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      String line = row.stream().map(this::field).collect(Collectors.joining(separator));
      lines.add(habit == Habit.TRAILING_DELIMITER ? line + separator : line);
    }
    if (habit == Habit.TITLE_AND_COMMENTS) {
      lines.addAll(lines.size() / 2 + 1, List.of("", "# half-way"));
      lines.addAll(0, List.of("# exported, with \"care", "Offers", ""));
    }
    String text = String.join(lineEnd, lines) + (habit == Habit.NO_LAST_LINE_END ? "" : lineEnd);
    byte[] bytes = ((marked ? "\ufeff" : "") + text).getBytes(encoding);
    return habit == Habit.GZIP ? Inputs.gzip(bytes) : bytes;
  }

  private String field(String cell) {
    String special = "\"\r\n" + delimiter + (delimiter == ' ' ? "\t#" : "");
    boolean needsQuotes =
        habit == Habit.ALL_QUOTED
            || (cell.isEmpty() && delimiter == ' ')
            || cell.chars().anyMatch(character -> special.indexOf(character) >= 0);
    return needsQuotes ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
  }
}
