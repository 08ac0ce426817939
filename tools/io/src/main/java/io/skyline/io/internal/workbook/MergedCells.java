package io.skyline.io.internal.workbook;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/**
 * Repeats the value of merged cells where it is meant for several: a label down its rows, and the
 * name of a group of columns across them. Any other value stays in its first cell.
 */
final class MergedCells {
  private final List<CellRangeAddress> ranges;
  private final Extent extent;
  private final int firstColumn;
  private final int topRow;
  private final Remarks remarks;

  /** For each column, the field that is carried down, and the last row that gets it. */
  private final String[] carried;

  private final int[] carriedTo;
  private int next;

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

  /** A group is at the top of the table, above several names, and is not alone as a title is. */
  private boolean namesGroup(CellRangeAddress range) {
    int row = range.getFirstRow() + 1;
    if (row != topRow && row != topRow - 1) {
      return false;
    }
    int namesBelow =
        extent
            .filledIn(row + 1)
            .get(range.getFirstColumn(), range.getLastColumn() + 1)
            .cardinality();
    return namesBelow > 1 && extent.filledIn(row).cardinality() > 1;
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
