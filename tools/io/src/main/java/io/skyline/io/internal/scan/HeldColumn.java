package io.skyline.io.internal.scan;

import io.skyline.Column;
import io.skyline.io.internal.store.ForwardingColumn;

/** The cells of a computed criterion for one step, which is counted and then sifted. */
final class HeldColumn extends ForwardingColumn {
  private long[] cells = new long[0];

  HeldColumn(Column computed) {
    super(computed);
  }

  /** Computes the first rows anew. */
  void fill(int count) {
    cells = cells.length < count ? new long[count] : cells;
    column.read(0, cells, count);
  }

  @Override
  public void read(long firstRow, long[] out, int count) {
    System.arraycopy(cells, (int) firstRow, out, 0, count);
  }
}
