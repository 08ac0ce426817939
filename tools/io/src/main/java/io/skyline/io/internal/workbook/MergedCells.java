package io.skyline.io.internal.workbook;

import io.skyline.io.internal.source.SourceContext;
import java.util.Comparator;
import java.util.List;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/**
 * Gives the value of merged cells to each of their rows, as a label beside several rows is meant. A
 * value that spans columns stays in the first, since it is mostly a heading.
 */
final class MergedCells {
  private final List<CellRangeAddress> ranges;
  private final int firstColumn;
  private final int topRow;
  private final SourceContext sheet;

  /** For each column, the field that is carried down, and the last row that gets it. */
  private final String[] carried;

  private final int[] carriedTo;
  private int next;
  private boolean hasNoticedSpan;

  MergedCells(Survey survey, int width, SourceContext sheet) {
    ranges =
        survey.merged.stream().sorted(Comparator.comparingInt(CellRangeAddress::getFirstRow)).toList();
    firstColumn = survey.extent.firstColumn();
    topRow = survey.extent.topRow();
    this.sheet = sheet;
    carried = new String[width];
    carriedTo = new int[width];
  }

  /** Completes a row that is not blank. Rows come in order and count from 1; ranges count from 0. */
  void fill(int row, String[] fields) {
    while (next < ranges.size() && ranges.get(next).getFirstRow() < row) {
      CellRangeAddress range = ranges.get(next++);
      int column = range.getFirstColumn() - firstColumn;
      if (range.getFirstRow() + 1 == row && column >= 0 && column < fields.length) {
        carried[column] = fields[column];
        carriedTo[column] = range.getLastRow() + 1;
        if (range.getLastColumn() > range.getFirstColumn() && !fields[column].isEmpty()) {
          noticeSpan(row);
        }
      }
    }
    for (int column = 0; column < fields.length; column++) {
      fields[column] = row <= carriedTo[column] ? carried[column] : fields[column];
    }
  }

  private void noticeSpan(int row) {
    if (row >= topRow && !hasNoticedSpan) {
      hasNoticedSpan = true;
      sheet.notice(
          "cells merged across columns, first in row %d, have their value in the first column only."
              .formatted(row));
    }
  }
}
