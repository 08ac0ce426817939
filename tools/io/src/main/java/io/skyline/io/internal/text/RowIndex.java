package io.skyline.io.internal.text;

import io.skyline.Allocator;
import io.skyline.io.internal.store.CellStore;
import java.util.Objects;

/**
 * The offset of every sixteenth row. It costs half a byte a row, and any row is at most 15 rows
 * past an entry.
 */
final class RowIndex implements AutoCloseable {
  static final int STRIDE = 16;

  private final CellStore offsets;
  private long rowCount;

  RowIndex(Allocator allocator) {
    this.offsets = new CellStore(allocator);
  }

  long rowCount() {
    return rowCount;
  }

  /** Adds the offsets of the next rows. */
  void append(long[] rowStarts, int count) {
    for (int row = Math.floorMod(-rowCount, STRIDE); row < count; row += STRIDE) {
      offsets.append(rowStarts[row]);
    }
    rowCount += count;
  }

  /** Returns the offset of the first row of a row's stride. */
  long strideStart(long row) {
    return offsets.get(Objects.checkIndex(row, rowCount) / STRIDE);
  }

  @Override
  public void close() {
    offsets.close();
  }
}
