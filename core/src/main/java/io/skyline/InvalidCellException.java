package io.skyline;

import org.jspecify.annotations.Nullable;

/**
 * A criterion has a cell that the query forbids: a category that its order does not list, or a
 * missing value under {@link MissingPolicy#ERROR}. It names the first such row. Thread-safe.
 */
public final class InvalidCellException extends SkylineException {
  private static final long serialVersionUID = 1;

  private final long row;
  private final String column;
  private final @Nullable String text;

  /** Creates the exception; {@code text} is the unlisted category, or null for a missing value. */
  public InvalidCellException(long row, String column, @Nullable String text) {
    super(
        text == null
            ? "Row %d has no value in column '%s'.".formatted(row, column)
            : "Row %d has '%s' in column '%s', and the order does not list it."
                .formatted(row, text, column));
    this.row = row;
    this.column = column;
    this.text = text;
  }

  /** Returns the row id. */
  public long row() {
    return row;
  }

  /** Returns the name of the column. */
  public String column() {
    return column;
  }

  /** Returns the unlisted category, or null if the value is missing. */
  public @Nullable String text() {
    return text;
  }
}
