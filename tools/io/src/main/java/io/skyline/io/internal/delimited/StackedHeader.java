package io.skyline.io.internal.delimited;

import io.skyline.io.internal.delimited.SubheaderRules.Finding;
import io.skyline.io.internal.value.Clue;
import io.skyline.io.internal.value.Spellings;
import java.util.ArrayList;
import java.util.List;

/**
 * Joins the lines of a header that has several. These give {@code model, time_mean, time_std}:
 *
 * <pre>
 * ,time,time    the first level of names
 * ,mean,std     a further level
 * model,,       the name of the index
 * </pre>
 */
final class StackedHeader {
  private static final int MOST_FURTHER_LINES = 4;

  final List<String> names;

  /** How many lines below the first belong to the header. */
  int furtherLines;

  /** What the line below the first seems to be. */
  final Finding second;

  private final Line first;
  private final List<Line> below;

  StackedHeader(Line first, List<String> firstNames, List<Line> below) {
    this.first = first;
    this.below = below;
    names = new ArrayList<>(firstNames);
    second = judgeNext();
    Finding finding = second;
    while (finding == Finding.NAMES || finding == Finding.UNITS) {
      // A unit tells no columns apart, and the names are easier to type without it.
      if (finding == Finding.NAMES || isAboveIndexNames()) {
        join(below.get(furtherLines));
      }
      furtherLines++;
      if (indexColumns(furtherLines) > 0) {
        nameIndex(below.get(furtherLines), indexColumns(furtherLines));
        furtherLines++;
        return;
      }
      finding = furtherLines < MOST_FURTHER_LINES ? judgeNext() : Finding.ROW;
    }
  }

  private Finding judgeNext() {
    if (furtherLines == below.size()) {
      return Finding.ROW;
    }
    Line line = below.get(furtherLines);
    if (furtherLines > 0
        && first.cell(0).isEmpty()
        && !names.get(0).isEmpty()
        && isAboveIndexNames()) {
      // The levels have names, so all lines down to the name of the index are levels.
      return Finding.NAMES;
    }
    // Lines that start with an empty cell may be yet more levels, so they are no measure.
    int firstRow = furtherLines + 1;
    while (firstRow < Math.min(below.size() - 1, MOST_FURTHER_LINES)
        && below.get(firstRow).cell(0).isEmpty()
        && below.get(firstRow).count(Clue.FRACTION) == 0) {
      firstRow++;
    }
    return new SubheaderRules(names, line, below.subList(firstRow, below.size())).judge();
  }

  private boolean isAboveIndexNames() {
    return indexColumns(furtherLines + 1) > 0;
  }

  private void join(Line level) {
    for (int column = 0; column < names.size(); column++) {
      String name = names.get(column);
      String part = Spellings.clean(level.cell(column));
      names.set(column, name.isEmpty() || part.isEmpty() ? name + part : name + "_" + part);
    }
  }

  /**
   * Returns how many columns of an index a line names, or 0 if it is a row. Above the first of them
   * pandas writes nothing, or the names of the levels; above the others, nothing.
   */
  private int indexColumns(int at) {
    if (at + 1 >= below.size()) {
      return 0;
    }
    Line line = below.get(at);
    boolean namesLevels = second == Finding.NAMES && !below.get(at - 1).cell(0).isEmpty();
    boolean fits =
        (first.cell(0).isEmpty() || namesLevels)
            && line.width < names.size()
            && line.count(Clue.WORD) == line.filled
            && !first.cell(line.width).isEmpty();
    for (int column = 1; fits && column < line.width; column++) {
      fits = first.cell(column).isEmpty();
    }
    return fits ? line.width : 0;
  }

  private void nameIndex(Line line, int columns) {
    for (int column = 0; column < columns; column++) {
      names.set(column, Spellings.clean(line.cell(column)));
    }
  }
}
