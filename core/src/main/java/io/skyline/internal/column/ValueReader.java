package io.skyline.internal.column;

import java.io.Serializable;

/** Reads a bare value as the cells of one column are spelled. */
public interface ValueReader {
  /**
   * Returns a {@code String} for text, else a {@code Double} or a {@code Long}, which is a cell for
   * booleans, dates and instants. Throws a {@code SkylineException} if the text is no such value.
   */
  Serializable parse(String text);

  /** Returns how many of this column's units make one of another column's. */
  default double unitsIn(ValueReader other) {
    return 1;
  }

  /** Returns the decimal mark of the column's cells. */
  default char decimalMark() {
    return '.';
  }
}
