package io.skyline.io.internal.workbook;

import io.skyline.io.internal.source.SourceContext;
import java.util.EnumMap;
import java.util.Map;

/**
 * The notices about a sheet's rows, each for the first row that it applies to. They are kept, since
 * a pass may take back its notices, and the next one does not write the text again. Thread-safe.
 */
final class Remarks {
  enum Kind {
    TITLE("row %d starts left of the table, and was skipped as a title."),
    BESIDE("cells to the right of the table, first in row %d, were not read."),
    HIDDEN("hidden or filtered rows, first row %d, were read like the others."),
    MERGED(
        "cells merged across columns, first in row %d, have their value in the first column only."),
    GROUPED(
        "row %d has a text such as 1,234. Where that is a number, the comma was taken for"
            + " thousands. If it marks decimals, give --decimal ,");

    private final String text;

    Kind(String text) {
      this.text = text;
    }
  }

  private final Map<Kind, Integer> firstRows = new EnumMap<>(Kind.class);

  synchronized void add(Kind kind, int row) {
    firstRows.putIfAbsent(kind, row);
  }

  synchronized void giveNotices(SourceContext sheet) {
    firstRows.forEach((kind, row) -> sheet.notice(kind.text.formatted(row)));
  }
}
