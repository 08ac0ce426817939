package io.skyline.bench.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A Markdown table, built row by row. */
public final class MarkdownTable {
  private final int width;
  private final List<String> lines = new ArrayList<>();

  /** Starts a table. A colon after a heading aligns its column right, and is not shown. */
  public MarkdownTable(String... headings) {
    width = headings.length;
    lines.add(line(Arrays.stream(headings).map(heading -> heading.replaceFirst(":$", ""))));
    lines.add(
        Arrays.stream(headings)
            .map(heading -> heading.endsWith(":") ? "--:" : "---")
            .collect(Collectors.joining("|", "|", "|")));
  }

  /** Adds a row and returns its line, for a benchmark that shows its progress. */
  public String add(Object... cells) {
    if (cells.length != width) {
      throw new IllegalArgumentException(cells.length + " cells for " + width + " columns");
    }
    String line = line(Arrays.stream(cells).map(String::valueOf));
    lines.add(line);
    return line;
  }

  /** Returns the table, with a line break after every line. */
  @Override
  public String toString() {
    return String.join("\n", lines) + "\n";
  }

  private static String line(Stream<String> cells) {
    return cells
        .map(cell -> cell.replace("|", "\\|").replaceAll("\\R", " "))
        .collect(Collectors.joining(" | ", "| ", " |"));
  }
}
