package io.skyline.io.internal.value;

/** The cause of an error about a column's cells, which the other columns may be free of. */
public final class BadCell extends RuntimeException {
  private static final long serialVersionUID = 1;

  BadCell() {
    super(null, null, false, false);
  }
}
