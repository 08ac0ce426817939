package io.skyline.io.internal.table;

import java.util.Objects;

/** Says where to find a row by its id. Thread-safe once its pass has ended. */
public interface RowLocator {
  /** A row that lies some rows after a known place, in the same file. */
  record Location(long place, long rowsAfter) {}

  long rowCount();

  /** Throws {@link IndexOutOfBoundsException} if there is no such row. */
  Location locate(long rowId);

  /** The locator of a source whose places are row ids. */
  record Direct(long rowCount) implements RowLocator {
    @Override
    public Location locate(long rowId) {
      return new Location(Objects.checkIndex(rowId, rowCount), 0);
    }
  }

  /** The locator after a pass that noted the first row of each batch, and some others. */
  record Noted(long rowCount, RowIndex landmarks, RowIndex others) implements RowLocator {
    @Override
    public Location locate(long rowId) {
      Location far = Objects.requireNonNull(landmarks.locate(Objects.checkIndex(rowId, rowCount)));
      Location near = others.locate(rowId);
      return near != null && near.rowsAfter < far.rowsAfter ? near : far;
    }
  }
}
