package io.skyline.offheap.internal.index;

import static io.skyline.internal.sort.Pairs.ENTRY_WORDS;

import io.skyline.Column;
import io.skyline.Memory;
import io.skyline.internal.runtime.PerWorker;
import io.skyline.internal.runtime.Workers;
import java.util.List;

/**
 * A column's entries, divided into runs that follow each other in index order. Each run is picked
 * out by a scan of the column and sorted alone, so nothing is ever merged or written twice.
 */
final class ColumnRuns {
  private static final int SLICES_PER_THREAD = 16;

  private final Column column;
  private final long rowCount;
  private final Workers workers;
  private final PerWorker<KeyChunk> chunks;
  private final List<RunBoundary> cuts;
  private final long sliceRows;

  /** For each run, where the entries of each slice of rows start, and last, where they all end. */
  private final long[][] starts;

  ColumnRuns(Column column, long rowCount, int runs, Workers workers) {
    this.column = column;
    this.rowCount = rowCount;
    this.workers = workers;
    this.chunks = new PerWorker<>(workers, KeyChunk::new);
    this.cuts = RunBoundary.choose(column, rowCount, runs);
    int slices = workers.threads() * SLICES_PER_THREAD;
    this.sliceRows = (rowCount / slices / KeyChunk.ROWS + 1) * KeyChunk.ROWS;
    this.starts = new long[cuts.size() - 1][slices + 1];
    workers.run(rowCount, sliceRows, this::countSlice);
    for (long[] run : starts) {
      for (int slice = 0; slice < slices; slice++) {
        run[slice + 1] += run[slice];
      }
    }
  }

  int count() {
    return starts.length;
  }

  long entries(int run) {
    return starts[run][starts[run].length - 1];
  }

  /** Puts the entries of a run, in row order, at the start of {@code target}. */
  void extract(int run, Memory target) {
    workers.run(
        rowCount,
        sliceRows,
        (worker, from, to) -> {
          KeyChunk chunk = chunks.get(worker);
          int slice = (int) (from / sliceRows);
          long at = starts[run][slice] * ENTRY_WORDS;
          long end = starts[run][slice + 1] * ENTRY_WORDS;
          for (long row = from; row < to && at < end; row += KeyChunk.ROWS) {
            chunk.load(column, row, rowCount);
            int words = chunk.select(cuts.get(run), cuts.get(run + 1));
            target.write(at, chunk.entries, 0, words);
            at += words;
          }
        });
  }

  private void countSlice(int worker, long from, long to) {
    KeyChunk chunk = chunks.get(worker);
    int slice = (int) (from / sliceRows);
    for (long row = from; row < to; row += KeyChunk.ROWS) {
      chunk.load(column, row, rowCount);
      for (int run = 0; run < starts.length; run++) {
        starts[run][slice + 1] += chunk.count(cuts.get(run), cuts.get(run + 1));
      }
    }
  }
}
