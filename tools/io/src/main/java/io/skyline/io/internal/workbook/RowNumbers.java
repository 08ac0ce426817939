package io.skyline.io.internal.workbook;

import java.util.Arrays;

/**
 * Turns a line of a sheet's text into its row. They drift apart at line breaks in cells, so only
 * those places are kept. Thread-safe.
 */
final class RowNumbers {
  private long[] lines = {1};
  private int[] rows = {1};
  private int count = 1;

  /** Notes where a row starts. The text may be written again, which adds nothing. */
  synchronized void add(long line, int row) {
    if (line <= lines[count - 1] || line - lines[count - 1] == row - rows[count - 1]) {
      return;
    }
    if (count == lines.length) {
      lines = Arrays.copyOf(lines, 2 * count);
      rows = Arrays.copyOf(rows, 2 * count);
    }
    lines[count] = line;
    rows[count++] = row;
  }

  synchronized int rowAt(long line) {
    int found = Arrays.binarySearch(lines, 0, count, line);
    int before = found >= 0 ? found : -found - 2;
    return (int) (rows[before] + line - lines[before]);
  }

  String describe(long line) {
    return "row " + rowAt(line);
  }
}
