package io.skyline.io.internal.value;

import io.skyline.Column;
import io.skyline.ColumnType;
import org.jspecify.annotations.Nullable;

/** The last cells of a {@link CellBatch}, as a column. Not thread-safe. */
public final class BatchColumn implements Column {
  private final String name;
  private final CellBatch batch;
  private int first;

  public BatchColumn(String name, CellBatch batch) {
    this.name = name;
    this.batch = batch;
  }

  /** Makes a cell of the batch row 0. */
  public void startAt(int index) {
    first = index;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public ColumnType type() {
    return batch.style.type();
  }

  @Override
  public long cell(long row) {
    return batch.cells[first + (int) row];
  }

  @Override
  public void read(long firstRow, long[] cells, int count) {
    System.arraycopy(batch.cells, first + (int) firstRow, cells, 0, count);
  }

  @Override
  public boolean isMissing(long row) {
    return (type() == ColumnType.DOUBLE || type() == ColumnType.TEXT)
        ? Column.super.isMissing(row)
        : batch.missing.get(first + (int) row);
  }

  @Override
  public @Nullable String text(long row) {
    return type() == ColumnType.TEXT ? batch.texts[first + (int) row] : Column.super.text(row);
  }

  /**
   * Returns whether a cell may be missing. The engine is always told so, since earlier ones may.
   */
  public boolean hasGaps() {
    return type() == ColumnType.TEXT || batch.mayHaveGaps;
  }
}
