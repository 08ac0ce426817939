package io.skyline.io.internal.workbook;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/**
 * Repeats the value of merged cells where it is meant for several: a label down its rows, and the
 * name of a group of columns across them. Any other value stays in its first cell.
 */
final class MergedCells {
  private static final int MOST_HEADER_ROWS = 5;

  private record Cell(int row, int column) {}

  private final List<CellRangeAddress> ranges;
  private final Extent extent;
  private final int firstColumn;
  private final int topRow;
  private final Remarks remarks;

  /** For each column, the field that is carried down, and the last row that gets it. */
  private final String[] carried;

  private final int[] carriedTo;
  private int next;
  private int lastGroupRow;

  /** The first cells of the ranges that are merged across, in the rows that may be the header. */
  private final Set<Cell> mergedAcross = new HashSet<>();

  MergedCells(Survey survey, int width, Remarks remarks) {
    ranges =
        survey.merged.stream()
            .sorted(Comparator.comparingInt(CellRangeAddress::getFirstRow))
            .toList();
    extent = survey.extent;
    firstColumn = extent.firstColumn();
    topRow = extent.topRow();
    this.remarks = remarks;
    carried = new String[width];
    carriedTo = new int[width];
    for (CellRangeAddress range : ranges) {
      int row = range.getFirstRow() + 1;
      if (Math.abs(row - topRow) < MOST_HEADER_ROWS
          && range.getLastColumn() > range.getFirstColumn()) {
        mergedAcross.add(new Cell(row, range.getFirstColumn()));
      }
    }
  }

  /**
   * Completes a row that is not blank. Rows come in order and count from 1; ranges count from 0.
   */
  void fill(int row, String[] fields) {
    int from = next;
    while (next < ranges.size() && ranges.get(next).getFirstRow() < row) {
      next++;
    }
    if (from < next) {
      start(
          ranges.subList(from, next).stream()
              .filter(range -> startsIn(range, row, fields))
              .toList(),
          fields);
    }
    for (int column = 0; column < fields.length; column++) {
      fields[column] = row <= carriedTo[column] ? carried[column] : fields[column];
    }
  }

  private void start(List<CellRangeAddress> starting, String[] fields) {
    List<CellRangeAddress> groups = starting.stream().filter(this::namesGroup).toList();
    for (CellRangeAddress group : groups) {
      int column = group.getFirstColumn() - firstColumn;
      int end = Math.min(fields.length, group.getLastColumn() + 1 - firstColumn);
      Arrays.fill(fields, column, end, fields[column]);
      lastGroupRow = group.getFirstRow() + 1;
    }
    // Beside a group, a name that spans both rows of the header is meant once.
    if (groups.isEmpty()) {
      starting.forEach(range -> carry(range, fields));
    }
  }

  private boolean startsIn(CellRangeAddress range, int row, String[] fields) {
    int column = range.getFirstColumn() - firstColumn;
    return range.getFirstRow() + 1 == row
        && column >= 0
        && column < fields.length
        && range.getLastColumn() >= range.getFirstColumn()
        && !fields[column].isEmpty();
  }

  /** A group is at the top of the table, above several names or above further groups. */
  private boolean namesGroup(CellRangeAddress range) {
    int row = range.getFirstRow() + 1;
    if (row > topRow && row != lastGroupRow + 1) {
      return false;
    }
    int namesRow = row + 1;
    while (mergedAcross.contains(new Cell(namesRow, range.getFirstColumn()))) {
      namesRow++;
    }
    BitSet names = extent.filledIn(namesRow).get(range.getFirstColumn(), range.getLastColumn() + 1);
    boolean isAlone = extent.filledIn(row).cardinality() == 1;
    // Beside a wide index, the names are too few to count as the top of the table.
    boolean isAtTop = namesRow + (hasIndexRow(range, namesRow) ? 2 : 0) >= topRow;
    return isAtTop && names.cardinality() > 1 && (!isAlone || standsBesideIndex(range, namesRow));
  }

  /** Unlike a title, a group that is alone in its row covers all columns but those of an index. */
  private boolean standsBesideIndex(CellRangeAddress range, int namesRow) {
    BitSet names = extent.filledIn(namesRow);
    return range.getFirstColumn() > firstColumn
        && range.getLastColumn() + 1 == names.length()
        && (hasIndexRow(range, namesRow) || !names.get(firstColumn));
  }

  /** Between the names and the values, pandas leaves a row for the names of the index. */
  private boolean hasIndexRow(CellRangeAddress range, int namesRow) {
    return extent.filledIn(namesRow + 1).length() <= range.getFirstColumn()
        && !extent.filledIn(namesRow + 2).isEmpty();
  }

  private void carry(CellRangeAddress range, String[] fields) {
    int column = range.getFirstColumn() - firstColumn;
    int row = range.getFirstRow() + 1;
    carried[column] = fields[column];
    carriedTo[column] = range.getLastRow() + 1;
    if (range.getLastColumn() > range.getFirstColumn() && row >= topRow) {
      remarks.add(Remarks.Kind.MERGED, row);
    }
  }
}
