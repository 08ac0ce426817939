package io.skyline.io.internal.delimited;

import io.skyline.io.internal.value.Clue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Decides whether the line below a header is a further line of it. Missing cells alone never make
 * it one: it must also tell repeated names apart, or have words where the rows have values.
 */
final class SubheaderRules {
  enum Finding {
    /** A further level of names, as pandas writes for a MultiIndex. */
    NAMES,
    UNITS,
    LIKELY_ROW,
    ROW
  }

  private final List<String> names;
  private final Line line;
  private final List<Line> rows;

  /** The line's filled cells below each name that several columns have. */
  private final Map<String, List<Integer>> repeated = new HashMap<>();

  SubheaderRules(List<String> names, Line line, List<Line> rows) {
    this.names = names;
    this.line = line;
    this.rows = rows;
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (!seen.add(name) && !name.isEmpty()) {
        repeated.put(name, new ArrayList<>());
      }
    }
    for (int column = 0; column < names.size(); column++) {
      List<Integer> columns = repeated.get(names.get(column));
      if (columns != null && !line.cell(column).isEmpty()) {
        columns.add(column);
      }
    }
  }

  Finding judge() {
    if (rows.isEmpty() || line.width > names.size()) {
      return Finding.ROW;
    }
    return line.count(Clue.VALUE) == 0 ? judgeWords() : judgeValues();
  }

  private Finding judgeWords() {
    List<String> aboveValues = new ArrayList<>();
    int valueColumns = 0;
    boolean hasLabel = false;
    for (int column = 0; column < names.size(); column++) {
      boolean isWord = Clue.has(line.clues(column), Clue.WORD);
      if (!Clue.has(HeaderRules.usualKind(rows, column), Clue.VALUE)) {
        hasLabel |= isWord && !UnitLabels.isUnit(line.cell(column));
        continue;
      }
      valueColumns++;
      if (isWord && !recursInRows(column)) {
        aboveValues.add(line.cell(column));
      }
    }
    if (aboveValues.isEmpty()) {
      return lacksRowName() && (rowsAreCounted() || splitsNames()) ? Finding.NAMES : Finding.ROW;
    }
    int units = 0;
    for (String word : aboveValues) {
      units += UnitLabels.isUnit(word) ? 1 : 0;
    }
    boolean isMostlyUnits = 2 * units > aboveValues.size() && 2 * units >= valueColumns;
    if (isMostlyUnits && (units > 1 || (!hasLabel && names.size() > 1)) && !splitsNames()) {
      return Finding.UNITS;
    }
    // A failed run has a label, or the same word in each column: a,OOM,OOM.
    boolean areNames =
        !hasLabel && new HashSet<>(aboveValues).size() > 1 && 2 * aboveValues.size() > valueColumns;
    boolean isAboveIndex = lacksRowName() && (names.get(0).isEmpty() || rowsAreCounted());
    return areNames || isAboveIndex || splitsNames() ? Finding.NAMES : Finding.ROW;
  }

  /** Below the levels pandas names the index. In a sheet that row is blank if it has no name. */
  private boolean isAboveIndexLine() {
    Line next = rows.get(0);
    return names.get(0).isEmpty()
        && (next.followsBlank || (rows.size() > 1 && next.count(Clue.WORD) == next.filled));
  }

  private Finding judgeValues() {
    boolean startsWithWord = Clue.has(line.clues(0), Clue.WORD);
    boolean isAboveIndexName =
        startsWithWord && ((rows.size() > 1 && rows.get(0).isTitle()) || isAboveIndexLine());
    boolean isAboveIndex = lacksRowName() && names.get(0).isEmpty();
    if (hasDecimalsAboveDecimals() && !isAboveIndexLine() && !(isAboveIndex && rowsAreCounted())) {
      boolean mayBeNames = isAboveIndex || (splitsNames() && (lacksRowName() || isAboveIndexName));
      return mayBeNames ? Finding.LIKELY_ROW : Finding.ROW;
    }
    boolean hasYears = new HeaderRules(line, rows).hasYearsAboveOthers();
    if ((isAboveIndex && (splitsNames() || rowsAreCounted()))
        || (hasYears && (isAboveIndexName || isAboveIndex || splitsNames()))) {
      return Finding.NAMES;
    }
    if (!splitsNames() || hasValueBelowSingleName()) {
      return isAboveIndex ? Finding.LIKELY_ROW : Finding.ROW;
    }
    boolean hasFraction = line.count(Clue.FRACTION) > 0;
    if (lacksRowName()
        || (startsWithWord && rowsAreCounted())
        || (isAboveIndexName && (names.get(0).isEmpty() || !hasFraction))
        || (numbersRepeatedNames() && !startsWithWord && line.filled < names.size())) {
      return Finding.NAMES;
    }
    boolean isOdd =
        startsWithWord
            || numbersRepeatedNames()
            || new HeaderRules(line, rows).hasOnlyDecimalsBelow();
    return isOdd && !hasFraction ? Finding.LIKELY_ROW : Finding.ROW;
  }

  /** Returns whether the line has different cells below a name that is repeated. */
  private boolean splitsNames() {
    for (List<Integer> columns : repeated.values()) {
      for (int column : columns) {
        if (!line.cell(column).equals(line.cell(columns.get(0))) && !isRecurringWord(column)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns whether the cells below a repeated name are 0, 1, 2..., as objectives are named. */
  private boolean numbersRepeatedNames() {
    for (List<Integer> columns : repeated.values()) {
      boolean counts = columns.size() > 1;
      for (int place = 0; place < columns.size(); place++) {
        counts &= line.cell(columns.get(place)).equals(Integer.toString(place));
      }
      if (counts) {
        return true;
      }
    }
    return false;
  }

  private boolean hasDecimalsAboveDecimals() {
    for (int column = 0; column < line.width; column++) {
      for (Line row : rows) {
        if (Clue.has(line.clues(column), Clue.FRACTION)
            && Clue.has(row.clues(column), Clue.FRACTION)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean hasValueBelowSingleName() {
    for (int column = 0; column < line.width; column++) {
      if (Clue.has(line.clues(column), Clue.VALUE) && !repeated.containsKey(names.get(column))) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether the first cell is empty, although every row has one. */
  private boolean lacksRowName() {
    boolean lacks = line.cell(0).isEmpty();
    for (Line row : rows) {
      lacks &= !row.cell(0).isEmpty();
    }
    return lacks;
  }

  /** Returns whether the first column counts the rows from 0. */
  private boolean rowsAreCounted() {
    boolean counts = rows.size() > 1;
    for (int row = 0; counts && row < rows.size(); row++) {
      counts = rows.get(row).cell(0).equals(Integer.toString(row));
    }
    return counts;
  }

  private boolean isRecurringWord(int column) {
    return Clue.has(line.clues(column), Clue.WORD) && recursInRows(column);
  }

  private boolean recursInRows(int column) {
    for (Line row : rows) {
      if (row.cell(column).equals(line.cell(column))) {
        return true;
      }
    }
    return false;
  }
}
