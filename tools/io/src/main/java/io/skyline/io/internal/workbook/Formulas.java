package io.skyline.io.internal.workbook;

import io.skyline.io.internal.source.SourceContext;
import java.util.BitSet;

/** What is known of a sheet's formulas. Nothing is calculated, so only saved results count. */
final class Formulas {
  static final String REMEDY =
      "Open the workbook in a spreadsheet program, recalculate it and save it.";

  private final BitSet rowsWithoutResult = new BitSet();
  private final BitSet columnsWithoutResult = new BitSet();
  private int zeros;
  private boolean hasOtherResult;

  void addResult(String result) {
    boolean isZero = result.equals("0");
    zeros += isZero ? 1 : 0;
    hasOtherResult |= !isZero;
  }

  void addWithoutResult(int row, int column) {
    rowsWithoutResult.set(row);
    columnsWithoutResult.set(column);
  }

  /** Tells such a formula from one whose result is an empty text, which the library does not. */
  boolean lacksResult(int row, int column) {
    return lacksResultIn(row) && columnsWithoutResult.get(column);
  }

  boolean lacksResultIn(int row) {
    return rowsWithoutResult.get(row);
  }

  void giveNotices(SourceContext sheet) {
    if (!rowsWithoutResult.isEmpty()) {
      sheet.notice(
          "formulas without a saved result, first in row %d, were read as #UNCALCULATED. %s"
              .formatted(rowsWithoutResult.nextSetBit(0), REMEDY));
    }
    if (zeros > 0 && !hasOtherResult) {
      sheet.notice(
          "every formula has the saved result 0, as when the program that wrote it does not"
              + " calculate. "
              + REMEDY);
    }
  }
}
