package io.skyline.io.internal.typed;

import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.terminal.TerminalText;

/** Numbers that do not fit a signed 64-bit integer. */
public final class LargeNumbers {
  private LargeNumbers() {}

  /** Returns the double nearest to an unsigned integer. */
  public static double ofUnsigned(long value) {
    // The lowest bit is kept through the halving, because it can decide the rounding.
    return value >= 0 ? (double) value : (double) ((value >>> 1) | (value & 1)) * 2;
  }

  /** Tells the user that a column's order may not be exact. */
  public static void noticeRounding(SourceContext context, String column) {
    context.notice(
        "column "
            + TerminalText.quote(column)
            + " has numbers with more digits than a double holds. They are compared rounded, so two"
            + " that agree in their first 15 digits may count as equal.");
  }
}
