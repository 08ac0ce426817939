package io.skyline.io.internal.delimited;

import io.skyline.io.internal.value.Clue;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Decides whether the first line of a table names its columns, by how it differs from the rows. */
final class HeaderRules {
  enum Finding {
    HEADER,
    LIKELY_HEADER,
    LIKELY_ROW,
    ROW
  }

  private static final int FIRST_YEAR = 1800;
  private static final int LAST_YEAR = 2200;
  private static final int ENOUGH_ROWS = 3;

  /** The product of two such numbers fits a long. */
  private static final int MOST_SERIES_DIGITS = 9;

  private final Line first;
  private final List<Line> rows;

  HeaderRules(Line first, List<Line> rows) {
    this.first = first;
    this.rows = rows;
  }

  Finding judge() {
    int unlike = 0;
    int alike = 0;
    for (int column = 0; column < first.width; column++) {
      int kind = first.clues(column) & (Clue.VALUE | Clue.WORD);
      int below = usualKind(rows, column);
      if (kind != 0 && Clue.has(below, Clue.VALUE)) {
        unlike += kind == below ? 0 : 1;
        alike += kind == below ? 1 : 0;
      }
    }
    if (unlike > 0) {
      if (unlike > alike || hasYears()) {
        return Finding.HEADER;
      }
      // Columns are seldom named by decimals, so this is rather a row with a bad cell.
      return first.count(Clue.FRACTION) > 0 ? Finding.LIKELY_ROW : Finding.LIKELY_HEADER;
    }
    if (first.count(Clue.VALUE) > 0) {
      return judgeNumbers();
    }
    if (first.count(Clue.WORD) == 0) {
      return Finding.ROW;
    }
    if (hasMarkerAboveValues()) {
      return Finding.LIKELY_ROW;
    }
    return recursBelow() ? Finding.LIKELY_ROW : Finding.HEADER;
  }

  /** Returns the kind of value that a column mostly holds, {@link Clue#WORD}, or 0 if none. */
  static int usualKind(List<Line> rows, int column) {
    int kind = 0;
    int values = 0;
    int words = 0;
    for (Line row : rows) {
      int clues = row.clues(column);
      kind = kind == 0 ? clues & Clue.VALUE : kind;
      values += Clue.has(clues, Clue.VALUE) ? 1 : 0;
      words += Clue.has(clues, Clue.WORD) ? 1 : 0;
    }
    return words > values ? Clue.WORD : kind;
  }

  /** Returns whether the header lacks a name for a first column of row names, as R leaves it. */
  boolean omitsRowNames(char delimiter) {
    Set<String> names = new HashSet<>();
    boolean allQuoted = first.isQuoted(0);
    for (Line row : rows) {
      if (row.cells.size() != first.cells.size() + 1 || !names.add(row.cell(0))) {
        return false;
      }
      allQuoted &= row.isQuoted(0);
    }
    boolean overflows = false;
    for (Line row : rows) {
      overflows |= row.width > first.cells.size();
    }
    // Unquoted, an extra comma or space is more often part of a cell than a row name.
    boolean isPlausible = delimiter == '\t' || (delimiter != ',' && countsUp(1));
    return overflows && (allQuoted || (rows.size() >= ENOUGH_ROWS && isPlausible));
  }

  /** Judges a first line with values that are of the same kinds as those below them. */
  private Finding judgeNumbers() {
    if (rows.isEmpty()) {
      return Finding.ROW;
    }
    boolean isIndexed = first.cell(0).isEmpty() && (countsUp(0) || countsUp(1));
    if (isOnlyLineQuoted() || (isIndexed && (hasPositions(1) || hasYears()))) {
      return Finding.HEADER;
    }
    boolean hasPositions = hasPositions(0) || (first.cell(0).isEmpty() && hasPositions(1));
    if (rows.size() >= ENOUGH_ROWS || first.width >= ENOUGH_ROWS) {
      if (hasYears() || (hasPositions && hasOnlyDecimalsBelow())) {
        return Finding.LIKELY_HEADER;
      }
    }
    boolean hasLabels =
        first.count(Clue.WORD) > 0 && (hasOnlyDecimalsBelow() || hasLoneYear() || hasSeries());
    boolean isOdd = (hasPositions && first.width > 1) || (hasLabels && rows.size() > 1);
    return isOdd ? Finding.LIKELY_ROW : Finding.ROW;
  }

  private boolean isOnlyLineQuoted() {
    for (int column = 0; column < first.width; column++) {
      if (!first.isQuoted(column)) {
        return false;
      }
    }
    for (int column = 0; column < first.width; column++) {
      if (Clue.has(first.clues(column), Clue.PLAIN_INTEGER) && !rows.get(0).isQuoted(column)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether the first column counts the rows. */
  private boolean countsUp(int from) {
    for (int row = 0; row < rows.size(); row++) {
      if (!rows.get(row).cell(0).equals(Integer.toString(from + row))) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether the cells from a column on are 0, 1, 2..., the names that pandas makes up. */
  private boolean hasPositions(int fromColumn) {
    for (int column = fromColumn; column < first.width; column++) {
      if (!first.cell(column).equals(Integer.toString(column - fromColumn))) {
        return false;
      }
    }
    return first.width > fromColumn;
  }

  /**
   * Returns whether words are followed by integers such as 1, 2 or 10, 20, 30 or 8, 16, as the
   * columns of a pivot table are named.
   */
  private boolean hasSeries() {
    int from = first.count(Clue.WORD);
    long[] numbers = new long[first.width - from];
    for (int at = 0; at < numbers.length; at++) {
      String cell = first.cell(from + at);
      if (!isDigits(cell) || cell.length() > MOST_SERIES_DIGITS) {
        return false;
      }
      numbers[at] = Long.parseLong(cell);
    }
    if (numbers.length < 2 || numbers[1] <= numbers[0]) {
      return false;
    }
    // Any two rising numbers have an even step, so they must count or double.
    boolean adds = numbers.length > 2 || numbers[1] == numbers[0] + 1;
    boolean multiplies = numbers.length > 2 || numbers[1] == 2 * numbers[0];
    for (int at = 2; at < numbers.length; at++) {
      adds &= numbers[at] - numbers[at - 1] == numbers[1] - numbers[0];
      multiplies &= numbers[at] * numbers[at - 2] == numbers[at - 1] * numbers[at - 1];
    }
    return adds || multiplies;
  }

  /** Returns whether all numbers of the first line are distinct years, above other numbers. */
  private boolean hasYears() {
    Set<String> years = new HashSet<>();
    boolean standsOut = false;
    for (int column = 0; column < first.width; column++) {
      if (Clue.has(first.clues(column), Clue.VALUE)) {
        if (!isYear(first.cell(column)) || !years.add(first.cell(column))) {
          return false;
        }
        standsOut |= !hasYearBelow(column);
      }
    }
    return standsOut && years.size() > 1;
  }

  /** Returns whether the first line has several numbers, all years, and no year is below them. */
  boolean hasYearsAboveOthers() {
    for (int column = 0; column < first.width; column++) {
      if (Clue.has(first.clues(column), Clue.VALUE)
          && (!isYear(first.cell(column)) || hasYearBelow(column))) {
        return false;
      }
    }
    return first.count(Clue.VALUE) > 1;
  }

  /** As in {@code country,2024} above {@code Chile,7}. */
  private boolean hasLoneYear() {
    for (int column = 0; column < first.width; column++) {
      if (isYear(first.cell(column)) && !hasYearBelow(column)) {
        return true;
      }
    }
    return false;
  }

  private boolean hasYearBelow(int column) {
    for (Line row : rows) {
      if (isYear(row.cell(column))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isDigits(String cell) {
    boolean isDigits = !cell.isEmpty();
    for (int at = 0; isDigits && at < cell.length(); at++) {
      isDigits = cell.charAt(at) >= '0' && cell.charAt(at) <= '9';
    }
    return isDigits;
  }

  private static boolean isYear(String cell) {
    if (cell.length() != 4 || !isDigits(cell)) {
      return false;
    }
    int year = Integer.parseInt(cell);
    return year >= FIRST_YEAR && year <= LAST_YEAR;
  }

  /** Returns whether the first line's numbers are all integers, and none below them is. */
  boolean hasOnlyDecimalsBelow() {
    for (int column = 0; column < first.width; column++) {
      if (!Clue.has(first.clues(column), Clue.VALUE)) {
        continue;
      }
      if (!Clue.has(first.clues(column), Clue.PLAIN_INTEGER)) {
        return false;
      }
      for (Line row : rows) {
        if (Clue.has(row.clues(column), Clue.PLAIN_INTEGER)) {
          return false;
        }
      }
    }
    return true;
  }

  /** As in {@code Inn,NA} above {@code Hut,3}. */
  private boolean hasMarkerAboveValues() {
    for (int column = 0; column < first.width; column++) {
      if (Clue.has(first.clues(column), Clue.MARKER)
          && Clue.has(usualKind(rows, column), Clue.VALUE)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether every word of the first line is also a cell of its column. */
  private boolean recursBelow() {
    for (int column = 0; column < first.width; column++) {
      boolean recurs = false;
      for (Line row : rows) {
        recurs |= row.cell(column).equals(first.cell(column));
      }
      if (!recurs) {
        return false;
      }
    }
    return true;
  }
}
