package io.skyline.io.internal.workbook;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Finds the columns of a sheet that hold its table. The table's top is the first row that is more
 * than half as full as the fullest of the first rows. A title may lie further left than the table,
 * and a note far below may lie further right.
 */
final class Extent {
  /** Fewer than the lines from which the delimited source takes its columns. */
  private static final int FIRST_ROWS = 90;

  private record Span(int row, int first, int last, int cells) {}

  private final List<Span> firstRows = new ArrayList<>();
  private int leftOfLaterRows = Integer.MAX_VALUE;

  /** Takes the columns of a row that are not blank. */
  void add(int row, BitSet filled) {
    if (filled.isEmpty()) {
      return;
    }
    int first = filled.nextSetBit(0);
    if (firstRows.size() < FIRST_ROWS) {
      firstRows.add(new Span(row, first, filled.length() - 1, filled.cardinality()));
    } else {
      leftOfLaterRows = Math.min(leftOfLaterRows, first);
    }
  }

  boolean isEmpty() {
    return firstRows.isEmpty();
  }

  int topRow() {
    int fullest = firstRows.stream().mapToInt(Span::cells).max().orElseThrow();
    return firstRows.stream().filter(span -> 2 * span.cells > fullest).findFirst().orElseThrow().row;
  }

  int firstColumn() {
    int top = topRow();
    return firstRows.stream()
        .filter(span -> span.row >= top)
        .mapToInt(Span::first)
        .reduce(leftOfLaterRows, Math::min);
  }

  int lastColumn() {
    return firstRows.stream().mapToInt(Span::last).max().orElseThrow();
  }
}
