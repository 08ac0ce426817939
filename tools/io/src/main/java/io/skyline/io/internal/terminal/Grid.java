package io.skyline.io.internal.terminal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lays out rows of text in aligned columns: to the left, or numbers to the right if asked. */
public final class Grid {
  /** A wider cell is shown whole and pushes its own row out of line, not the whole table. */
  private static final int WIDEST_COLUMN = 60;

  private static final String GAP = "  ";

  private final List<String> names;
  private final boolean alignsNumbers;
  private final int[] widths;

  /**
   * For each column, the cells that look like numbers minus the others. The majority decides the
   * alignment.
   */
  private final long[] numberVotes;

  public Grid(List<String> names, boolean alignsNumbers) {
    this.names = names;
    this.alignsNumbers = alignsNumbers;
    widths = new int[names.size()];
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
        widen(column, cell);
        numberVotes[column] += looksNumeric(cell) ? 1 : -1;
      }
    }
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
      int before = alignsNumbers && numberVotes[column] > 0 ? padding : 0;
      spaces += before;
      for (; spaces > 0 && !shown.isEmpty(); spaces--) {
        line.append(' ');
      }
      line.append(shown);
      spaces += padding - before + GAP.length();
    }
    return line.append('\n').toString();
  }

  private void widen(int column, String cell) {
    int width = Math.min(WIDEST_COLUMN, TerminalText.width(shown(cell)));
    widths[column] = Math.max(widths[column], width);
  }

  private static String shown(@Nullable String cell) {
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
