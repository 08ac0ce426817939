package io.skyline.bench.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A Markdown table. A colon after a heading aligns its column right, and is not shown. */
public final class MarkdownTable {
  private final List<String> headings;
  private final List<List<String>> rows = new ArrayList<>();

  public MarkdownTable(String... headings) {
    this.headings = new ArrayList<>(List.of(headings));
  }

  /** Adds a row and returns its line, for a benchmark that shows its progress. */
  public String add(Object... cells) {
    if (cells.length != headings.size()) {
      throw new IllegalArgumentException(cells.length + " cells for " + headings);
    }
    List<String> row = new ArrayList<>(Arrays.stream(cells).map(String::valueOf).toList());
    rows.add(row);
    return line(row.stream());
  }

  /** Sets a cell by its row's first cell and its heading. A new row or column goes last. */
  public void put(String label, String heading, String cell) {
    if (!headings.contains(heading)) {
      headings.add(heading);
      rows.forEach(row -> row.add(Figures.NONE));
    }
    if (rows.stream().noneMatch(row -> row.get(0).equals(label))) {
      add(headings.stream().map(each -> Figures.NONE).toArray());
      rows.get(rows.size() - 1).set(0, label);
    }
    rows.stream()
        .filter(row -> row.get(0).equals(label))
        .forEach(row -> row.set(headings.indexOf(heading), cell));
  }

  /** Returns the table, with a line break after every line. */
  @Override
  public String toString() {
    StringJoiner lines = new StringJoiner("\n", "", "\n");
    lines.add(line(headings.stream().map(heading -> heading.replaceFirst(":$", ""))));
    lines.add(
        headings.stream()
            .map(heading -> heading.endsWith(":") ? "--:" : "---")
            .collect(Collectors.joining("|", "|", "|")));
    rows.forEach(row -> lines.add(line(row.stream())));
    return lines.toString();
  }

  private static String line(Stream<String> cells) {
    return cells
        .map(cell -> cell.replace("|", "\\|").replaceAll("\\R", " "))
        .collect(Collectors.joining(" | ", "| ", " |"));
  }
}
