package io.skyline.io.internal.terminal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lays out rows of text in aligned columns: to the left, or numbers to the right if asked. */
public final class Grid {
  /** A wider cell is shown whole and pushes its own row out of line, not the whole table. */
  private static final int WIDEST_COLUMN = 60;

  static final String GAP = "  ";

  private final List<String> names;
  private final boolean alignsNumbers;
  private final int[] widths;
  private final int[] widestCells;

  /**
   * For each column, the cells that look like numbers minus the others. The majority decides the
   * alignment.
   */
  private final long[] numberVotes;

  public Grid(List<String> names, boolean alignsNumbers) {
    this.names = names;
    this.alignsNumbers = alignsNumbers;
    widths = new int[names.size()];
    widestCells = new int[names.size()];
    numberVotes = new long[names.size()];
    for (int column = 0; column < widths.length; column++) {
      widen(column, names.get(column));
    }
  }

  /** Makes room for a row. */
  public void fit(List<? extends @Nullable String> cells) {
    for (int column = 0; column < widths.length; column++) {
      String cell = cells.get(column);
      if (cell != null && !cell.isBlank()) {
        widestCells[column] = Math.max(widestCells[column], widen(column, cell));
        numberVotes[column] += looksNumeric(cell) ? 1 : -1;
      }
    }
  }

  /** Returns whether most cells of a column so far look like numbers. */
  public boolean holdsNumbers(int column) {
    return numberVotes[column] > 0;
  }

  /** Returns whether a column has cells, and at least half of them do not look like numbers. */
  public boolean holdsText(int column) {
    return widestCells[column] > 0 && !holdsNumbers(column);
  }

  String name(int column) {
    return names.get(column);
  }

  int widestCell(int column) {
    return widestCells[column];
  }

  /** Returns a grid of some columns under new names. The widths are by column of this grid. */
  Grid narrowed(List<Integer> columns, List<String> newNames, int[] newWidths) {
    Grid narrow = new Grid(newNames, alignsNumbers);
    for (int at = 0; at < columns.size(); at++) {
      narrow.widths[at] = newWidths[columns.get(at)];
      narrow.numberVotes[at] = numberVotes[columns.get(at)];
    }
    return narrow;
  }

  /** Returns the names and a rule under them, each with its line end. */
  public String header() {
    StringBuilder header = new StringBuilder(line(names));
    for (int column = 0; column < widths.length; column++) {
      header.append(column == 0 ? "" : GAP).append("-".repeat(widths[column]));
    }
    return header.append('\n').toString();
  }

  /** Returns a row, escaped for a terminal, with its line end. */
  public String line(List<? extends @Nullable String> cells) {
    StringBuilder line = new StringBuilder();
    int spaces = 0;
    for (int column = 0; column < widths.length; column++) {
      String shown = shown(cells.get(column));
      int padding = Math.max(0, widths[column] - TerminalText.width(shown));
      int before = alignsNumbers && holdsNumbers(column) ? padding : 0;
      spaces += before;
      for (; spaces > 0 && !shown.isEmpty(); spaces--) {
        line.append(' ');
      }
      line.append(shown);
      spaces += padding - before + GAP.length();
    }
    return line.append('\n').toString();
  }

  /** Returns the cell's own width. */
  private int widen(int column, String cell) {
    int width = TerminalText.width(shown(cell));
    widths[column] = Math.max(widths[column], Math.min(WIDEST_COLUMN, width));
    return width;
  }

  static String shown(@Nullable String cell) {
    return cell == null ? "" : TerminalText.escape(cell).strip();
  }

  private static boolean looksNumeric(String cell) {
    boolean hasDigit = false;
    for (int at = 0; at < cell.length(); at++) {
      char character = cell.charAt(at);
      if (character >= '0' && character <= '9') {
        hasDigit = true;
      } else if (Character.isLetter(character) && !(hasDigit && "eE".indexOf(character) >= 0)) {
        return false;
      }
    }
    return hasDigit;
  }
}
