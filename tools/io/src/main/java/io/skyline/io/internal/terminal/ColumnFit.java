package io.skyline.io.internal.terminal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Fits a measured {@link Grid} to a terminal, by shortening texts and names and dropping columns. A
 * number is never cut, since a part of it would read as another number. So the table is still too
 * wide if the columns that must be shown are.
 */
public final class ColumnFit {
  /** How much of a column must be seen. */
  public enum Need {
    /** Every cell, whole. Only its name may be shortened. */
    WHOLE,
    /** The column, perhaps with shortened texts. */
    SHOWN,
    OPTIONAL
  }

  /** A text that must be shown gets this much room before any optional column gets some. */
  private static final int ROOMY_TEXT = 28;

  /** An optional text is not worth showing in less. */
  private static final int SHORT_TEXT = 12;

  private static final int SHORTEST_TEXT = 8;
  private static final int SHORTEST_NAME = 4;
  private static final int MOST_NAMED = 8;

  private final Grid whole;
  private final List<Need> needs;
  private final int terminalWidth;

  /** By column of the whole grid, with 0 for one that is dropped. */
  private final int[] widths;

  private final boolean[] wasShortened;
  private final List<Integer> shown = new ArrayList<>();
  private final Grid fitted;
  private int room;

  /** Takes a grid that has seen its rows, and the need of each of its columns. */
  public ColumnFit(Grid whole, List<Need> needs, int terminalWidth) {
    this.whole = whole;
    this.needs = needs;
    this.terminalWidth = terminalWidth;
    widths = new int[needs.size()];
    wasShortened = new boolean[needs.size()];
    room = terminalWidth + Grid.GAP.length();
    placeNeeded();
    placeOptional();
    shareRoom();
    List<String> names = new ArrayList<>();
    for (int column = 0; column < widths.length; column++) {
      if (widths[column] > 0) {
        shown.add(column);
        names.add(shorten(whole.name(column), column));
      }
    }
    fitted = whole.narrowed(shown, names, widths);
  }

  public String header() {
    return fitted.header();
  }

  /** Returns what is shown of a whole row, with its line end. */
  public String line(List<? extends @Nullable String> cells) {
    List<@Nullable String> kept = new ArrayList<>();
    for (int column : shown) {
      String cell = cells.get(column);
      // While there is room to spare, a cell that was not measured may as well push its row.
      boolean mayCut = cell != null && mayCutCells(column) && !fitsSpareRoom(cell, column);
      kept.add(cell != null && mayCut ? shorten(cell, column) : cell);
    }
    return fitted.line(kept);
  }

  /** Returns a sentence on what the lines so far have left out, or null if they were whole. */
  public @Nullable String omissions() {
    List<String> dropped = new ArrayList<>();
    List<String> shortened = new ArrayList<>();
    for (int column = 0; column < widths.length; column++) {
      if (widths[column] == 0 || wasShortened[column]) {
        (widths[column] == 0 ? dropped : shortened).add(TerminalText.quote(whole.name(column)));
      }
    }
    List<String> parts = new ArrayList<>();
    if (!dropped.isEmpty()) {
      parts.add("leaves out " + list(dropped));
    }
    if (!shortened.isEmpty()) {
      parts.add("shortens " + list(shortened));
    }
    return parts.isEmpty()
        ? null
        : "To fit "
            + terminalWidth
            + " characters, the table "
            + String.join(", and ", parts)
            + ".";
  }

  private void placeNeeded() {
    for (int column = 0; column < widths.length; column++) {
      if (needs.get(column) != Need.OPTIONAL) {
        place(column, widthWithTextsOf(ROOMY_TEXT, column));
      }
    }
    for (int widest = widestToShrink(); room < 0 && widest >= 0; widest = widestToShrink()) {
      widths[widest]--;
      room++;
    }
  }

  private void placeOptional() {
    for (int column = 0; column < widths.length; column++) {
      int width = widthWithTextsOf(SHORT_TEXT, column);
      if (needs.get(column) == Need.OPTIONAL && width + Grid.GAP.length() <= room) {
        place(column, width);
      }
    }
  }

  /** Widens the shortened columns in turn. */
  private void shareRoom() {
    for (int before = -1; room != before; ) {
      before = room;
      for (int column = 0; column < widths.length && room > 0; column++) {
        if (widths[column] > 0 && widths[column] < wholeWidth(column)) {
          widths[column]++;
          room--;
        }
      }
    }
  }

  private void place(int column, int width) {
    widths[column] = width;
    room -= width + Grid.GAP.length();
  }

  /** Returns the widest column that can still give way, or -1. */
  private int widestToShrink() {
    int widest = -1;
    for (int column = 0; column < widths.length; column++) {
      int least =
          mayCutCells(column) ? SHORTEST_TEXT : Math.max(SHORTEST_NAME, whole.widestCell(column));
      if (widths[column] > least && (widest < 0 || widths[column] > widths[widest])) {
        widest = column;
      }
    }
    return widest;
  }

  private int widthWithTextsOf(int most, int column) {
    int uncut = mayCutCells(column) ? 0 : whole.widestCell(column);
    return Math.max(uncut, Math.min(most, wholeWidth(column)));
  }

  private int wholeWidth(int column) {
    int name = TerminalText.width(Grid.shown(whole.name(column)));
    return Math.max(1, Math.max(name, whole.widestCell(column)));
  }

  private boolean mayCutCells(int column) {
    return needs.get(column) != Need.WHOLE && whole.holdsText(column);
  }

  private boolean fitsSpareRoom(String cell, int column) {
    return TerminalText.width(Grid.shown(cell)) <= widths[column] + room / shown.size();
  }

  private String shorten(String text, int column) {
    String all = Grid.shown(text);
    String cut = TerminalText.shorten(all, widths[column]);
    wasShortened[column] |= !cut.equals(all);
    return cut;
  }

  private static String list(List<String> names) {
    int named = Math.min(MOST_NAMED, names.size());
    String first = String.join(", ", names.subList(0, named));
    return named == names.size() ? first : first + " and " + (names.size() - named) + " more";
  }
}
