package io.skyline.io.internal.write;

import java.util.regex.Pattern;

/** Keeps a spreadsheet from evaluating a cell. */
final class Formulas {
  /** Some spreadsheets accept the full-width forms as well. */
  private static final String TRIGGERS = "=+-@＝＋－＠";

  private static final Pattern SIGNED_NUMBER =
      Pattern.compile("[+-]\\p{Sc}?[.,]?\\d[\\d.,]*+([eE][+-]?\\d++)? ?[%\\p{Sc}]?");

  private Formulas() {}

  /** Returns the cell, after an apostrophe if it starts as a formula does and is not a number. */
  static String escape(String cell) {
    String content = cell.strip();
    boolean evaluated =
        !content.isEmpty()
            && TRIGGERS.indexOf(content.charAt(0)) >= 0
            && !SIGNED_NUMBER.matcher(content).matches();
    return evaluated ? "'" + cell : cell;
  }
}
