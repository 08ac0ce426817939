package io.skyline.internal.key;

import io.skyline.Column;
import io.skyline.internal.runtime.PerWorker;
import io.skyline.internal.runtime.Task;
import io.skyline.internal.runtime.Workers;

/** Finds out whether an integer column holds the one value that has a missing cell's key. */
final class WorstCellSearch {
  private static final int GRAIN = 16 * KeyBatch.SCAN_ROWS;

  private final Workers workers;
  private final PerWorker<long[]> cells;
  private final Task scan = this::scan;
  private Dimension dimension = new Dimension();
  private volatile boolean found;

  WorstCellSearch(Workers workers) {
    this.workers = workers;
    cells = new PerWorker<>(workers, () -> new long[KeyBatch.SCAN_ROWS]);
  }

  boolean occursIn(Dimension dimension, long rowCount) {
    if (StoredIndex.exists(dimension, rowCount)) {
      StoredIndex stored = new StoredIndex(dimension);
      return stored.present() > 0 && stored.key(stored.present() - 1) == Keys.WORST;
    }
    this.dimension = dimension;
    found = false;
    workers.run(rowCount, GRAIN, scan);
    return found;
  }

  private void scan(int worker, long from, long to) {
    Column column = dimension.column();
    long worst = dimension.worstCell();
    long[] chunk = cells.get(worker);
    for (long first = from; first < to; first += chunk.length) {
      int count = (int) Math.min(chunk.length, to - first);
      column.read(first, chunk, count);
      for (int i = 0; i < count; i++) {
        if (chunk[i] == worst && !column.isMissing(first + i)) {
          found = true;
        }
      }
    }
  }
}
