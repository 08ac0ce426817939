package io.skyline.io.internal.workbook;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Row;

/** Turns the rows of a sheet, in order, into lines of comma-separated text of one width. */
final class SheetLines {
  private static final Pattern MAYBE_GROUPED =
      Pattern.compile("\"\\D{0,4}[1-9]\\d{0,2},\\d{3}\\D*\"");

  private final CellFields cells;
  private final MergedCells merged;
  private final RowNumbers rowNumbers;
  private final Remarks remarks;
  private final boolean isMarkGiven;
  private final int topRow;
  private final int firstColumn;
  private final String[] fields;
  private int row;
  private int lastWritten;
  private long line = 1;

  SheetLines(
      Survey survey,
      CellFields cells,
      RowNumbers rowNumbers,
      boolean isMarkGiven,
      Remarks remarks) {
    this.cells = cells;
    this.rowNumbers = rowNumbers;
    this.isMarkGiven = isMarkGiven;
    this.remarks = remarks;
    topRow = survey.extent.topRow();
    firstColumn = survey.extent.firstColumn();
    fields = new String[survey.extent.lastColumn() + 1 - firstColumn];
    merged = new MergedCells(survey, fields.length, remarks);
  }

  /** Returns nothing for a blank row, whose line is written only if another row follows. */
  String of(Row source) {
    // A row need not state its number, and the library then gives a lower one.
    row = Math.max(row + 1, source.getRowNum());
    if (isTitleFurtherLeft(source) || !fillFields(source)) {
      return "";
    }
    merged.fill(row, fields);
    remarkIf(source.isHidden(), Remarks.Kind.HIDDEN);
    int blanks = row - lastWritten - 1;
    lastWritten = row;
    line += blanks;
    rowNumbers.add(line, row);
    String text = String.join(",", fields) + "\n";
    line += text.lines().count();
    return "\n".repeat(blanks) + text;
  }

  private boolean isTitleFurtherLeft(Row source) {
    if (row >= topRow || countFilled(source, 0, firstColumn) == 0) {
      return false;
    }
    remarkIf(countFilled(source, 0, source.getCellCount()) > 1, Remarks.Kind.TITLE);
    return true;
  }

  /** Returns false if all are empty. */
  private boolean fillFields(Row source) {
    Arrays.fill(fields, "");
    boolean isFilled = false;
    int end = Math.min(firstColumn + fields.length, source.getCellCount());
    for (int column = firstColumn; column < end; column++) {
      String field = cells.of(source.getCell(column), row);
      fields[column - firstColumn] = field;
      isFilled |= !field.isEmpty();
      remarkIf(
          !isMarkGiven && field.contains(",") && MAYBE_GROUPED.matcher(field).matches(),
          Remarks.Kind.GROUPED);
    }
    remarkIf(countFilled(source, end, source.getCellCount()) > 0, Remarks.Kind.BESIDE);
    return isFilled;
  }

  private int countFilled(Row source, int from, int to) {
    int count = 0;
    for (int column = from; column < Math.min(to, source.getCellCount()); column++) {
      count += cells.of(source.getCell(column), row).isEmpty() ? 0 : 1;
    }
    return count;
  }

  private void remarkIf(boolean applies, Remarks.Kind kind) {
    if (applies) {
      remarks.add(kind, row);
    }
  }
}
