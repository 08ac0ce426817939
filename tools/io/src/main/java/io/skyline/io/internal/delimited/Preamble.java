package io.skyline.io.internal.delimited;

import io.skyline.io.internal.value.Clue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the titles and export details above a table. */
final class Preamble {
  private Preamble() {}

  /** Returns how many lines precede the table. */
  static int length(List<Line> lines, boolean mayHaveHeader) {
    int width = usualWidth(lines);
    int first = 0;
    while (first < lines.size() && !spansTable(lines.get(first), width)) {
      if (!mayPrecedeTable(lines.get(first))) {
        return titles(lines, width);
      }
      first++;
    }
    if (first == 0) {
      return looseLines(lines, width);
    }
    boolean isHeader = mayHaveHeader && first < lines.size() && isHeaderBelowOthers(lines, first);
    return isHeader ? first : titles(lines, width);
  }

  /** Returns the usual number of cells in a line. Each line has as many votes as it has cells. */
  private static int usualWidth(List<Line> lines) {
    Map<Integer, Integer> cells = new HashMap<>();
    int usual = 0;
    for (Line line : lines) {
      cells.put(line.width, cells.getOrDefault(line.width, 0) + line.width);
      usual =
          cells.getOrDefault(line.width, 0) >= cells.getOrDefault(usual, 0) ? line.width : usual;
    }
    return usual;
  }

  /** The first name may be empty, as above the index that pandas writes. */
  private static boolean spansTable(Line line, int width) {
    int named = line.filled + (line.cell(0).isEmpty() ? 1 : 0);
    return line.width >= width && 2 * named > width;
  }

  private static boolean mayPrecedeTable(Line line) {
    return !Clue.has(line.clues(0), Clue.NUMBER | Clue.BOOLEAN);
  }

  /** A header that follows other lines is all words, and above values or below a clear break. */
  private static boolean isHeaderBelowOthers(List<Line> lines, int at) {
    Line header = lines.get(at);
    if (header.count(Clue.WORD) < header.filled) {
      return false;
    }
    if (header.followsBlank) {
      return true;
    }
    for (Line row : lines.subList(at + 1, lines.size())) {
      if (row.count(Clue.VALUE) > 0) {
        // A header that is narrower than its rows must not pass for a title.
        return lines.get(0).filled < Math.max(2, header.width - 1);
      }
    }
    return false;
  }

  /**
   * Counts the one-word lines above the table. If the table has only two columns they must be set
   * off by a blank line, since one word could be the header of a single column.
   */
  private static int titles(List<Line> lines, int width) {
    int count = 0;
    while (count < lines.size() && lines.get(count).isTitle()) {
      count++;
    }
    if (count == lines.size() || lines.get(count).width == 1) {
      return 0;
    }
    return width > 2 || lines.get(count).followsBlank ? count : 0;
  }

  /**
   * Counts the lines above a header that are as wide as the table by chance: those set off by a
   * blank line or a {@code #}, provided that none of them could be a row of numbers.
   */
  private static int looseLines(List<Line> lines, int width) {
    for (int at = 1; at + 1 < lines.size(); at++) {
      Line above = lines.get(at - 1);
      Line line = lines.get(at);
      if (above.count(Clue.NUMBER | Clue.BOOLEAN) > 0) {
        return 0;
      }
      boolean isSetOff =
          line.followsBlank || (above.cell(0).startsWith("#") && !line.cell(0).startsWith("#"));
      if (isSetOff && spansTable(line, width) && line.count(Clue.WORD) == line.filled) {
        return lines.get(at + 1).count(Clue.VALUE) > 0 ? at : 0;
      }
    }
    return 0;
  }
}
