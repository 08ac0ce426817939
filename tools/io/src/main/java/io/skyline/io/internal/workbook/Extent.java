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

  private record Span(int row, BitSet filled) {}

  private final List<Span> firstRows = new ArrayList<>();
  private int leftOfLaterRows = Integer.MAX_VALUE;

  /** Takes the columns of a row that are not blank. */
  void add(int row, BitSet filled) {
    if (filled.isEmpty()) {
      return;
    }
    if (firstRows.size() < FIRST_ROWS) {
      firstRows.add(new Span(row, (BitSet) filled.clone()));
    } else {
      leftOfLaterRows = Math.min(leftOfLaterRows, filled.nextSetBit(0));
    }
  }

  boolean isEmpty() {
    return firstRows.isEmpty();
  }

  /** Returns the columns that are not blank in one of the first rows. */
  BitSet filledIn(int row) {
    return firstRows.stream()
        .filter(span -> span.row == row)
        .map(Span::filled)
        .findFirst()
        .orElseGet(BitSet::new);
  }

  int topRow() {
    int fullest = firstRows.stream().mapToInt(span -> span.filled.cardinality()).max().orElse(0);
    return firstRows.stream()
        .filter(span -> 2 * span.filled.cardinality() > fullest)
        .findFirst()
        .orElseThrow()
        .row;
  }

  int firstColumn() {
    int top = topRow();
    return firstRows.stream()
        .filter(span -> span.row >= top)
        .mapToInt(span -> span.filled.nextSetBit(0))
        .reduce(leftOfLaterRows, Math::min);
  }

  int lastColumn() {
    return firstRows.stream().mapToInt(span -> span.filled.length() - 1).max().orElseThrow();
  }
}
