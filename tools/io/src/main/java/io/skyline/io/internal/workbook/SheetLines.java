package io.skyline.io.internal.workbook;

import io.skyline.io.internal.source.SourceContext;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Row;

/** Turns the rows of a sheet, in order, into lines of comma-separated text of one width. */
final class SheetLines {
  private static final String BESIDE =
      "row %d has cells beside the table's columns. Such cells were not read.";
  private static final String TITLE = "row %d starts left of the table, and was skipped as a title.";
  private static final String HIDDEN =
      "hidden or filtered rows, first row %d, were read like the others.";
  private static final String GROUPED =
      "row %d has a text such as 1,234. Where that is a number, the comma was taken for thousands."
          + " If it marks decimals, give --decimal ,";
  private static final Pattern MAYBE_GROUPED = Pattern.compile("\"\\D{0,4}[1-9]\\d{0,2},\\d{3}\\D*\"");

  private final CellFields cells;
  private final MergedCells merged;
  private final RowNumbers rowNumbers;
  private final SourceContext sheet;
  private final boolean isMarkGiven;
  private final int topRow;
  private final int firstColumn;
  private final String[] fields;
  private final Set<String> noticed = new HashSet<>();
  private int row;
  private int lastWritten;
  private long line = 1;

  SheetLines(
      Survey survey,
      CellFields cells,
      RowNumbers rowNumbers,
      boolean isMarkGiven,
      SourceContext sheet) {
    this.cells = cells;
    this.rowNumbers = rowNumbers;
    this.isMarkGiven = isMarkGiven;
    this.sheet = sheet;
    topRow = survey.extent.topRow();
    firstColumn = survey.extent.firstColumn();
    fields = new String[survey.extent.lastColumn() + 1 - firstColumn];
    merged = new MergedCells(survey, fields.length, sheet);
  }

  /** Returns nothing for a blank row. A run of those puts one blank line before the next row. */
  String of(Row source) {
    // A row need not state its number, and the library then gives a lower one.
    row = Math.max(row + 1, source.getRowNum());
    if (isTitleFurtherLeft(source) || !fillFields(source)) {
      return "";
    }
    merged.fill(row, fields);
    noticeIf(source.isHidden(), HIDDEN);
    boolean followsBlank = row > lastWritten + 1;
    lastWritten = row;
    line += followsBlank ? 1 : 0;
    rowNumbers.add(line, row);
    String text = String.join(",", fields) + "\n";
    line += text.lines().count();
    return followsBlank ? "\n" + text : text;
  }

  private boolean isTitleFurtherLeft(Row source) {
    if (row >= topRow || countFilled(source, 0, firstColumn) == 0) {
      return false;
    }
    noticeIf(countFilled(source, 0, source.getCellCount()) > 1, TITLE);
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
      noticeIf(!isMarkGiven && field.contains(",") && MAYBE_GROUPED.matcher(field).matches(), GROUPED);
    }
    noticeIf(countFilled(source, end, source.getCellCount()) > 0, BESIDE);
    return isFilled;
  }

  private int countFilled(Row source, int from, int to) {
    int count = 0;
    for (int column = from; column < Math.min(to, source.getCellCount()); column++) {
      count += cells.of(source.getCell(column), row).isEmpty() ? 0 : 1;
    }
    return count;
  }

  /** Each kind of notice is given for its first row only. */
  private void noticeIf(boolean applies, String notice) {
    if (applies && noticed.add(notice)) {
      sheet.notice(notice.formatted(row));
    }
  }
}
