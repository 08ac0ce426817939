package io.skyline.internal.sdi;

import io.skyline.internal.key.Context;
import io.skyline.internal.key.Dominance;
import io.skyline.internal.runtime.Scratch;
import io.skyline.internal.scan.Candidates;

/**
 * A list of tuples that others are tested against, counting every test. A row is the keys of a
 * tuple, and then its number.
 */
final class Window {
  private static final int CHUNK_ROWS = 32;

  /** Most searches end among so few rows, which are therefore read in place and not copied. */
  private static final int HEAD_ROWS = 8;

  private final Context context;
  private final Candidates rows;
  private long[] chunk = new long[0];
  private long[] moved = new long[0];

  Window(Context context) {
    this.context = context;
    rows = new Candidates(context.workspace());
  }

  void clear(int dims) {
    rows.reset(dims, 0);
    chunk = Scratch.atLeast(chunk, CHUNK_ROWS * rows.stride());
    moved = Scratch.atLeast(moved, rows.stride());
  }

  long size() {
    return rows.size();
  }

  long tuple(long slot) {
    return rows.lastWord(slot);
  }

  void read(long slot, long[] row) {
    rows.readRow(slot, row);
  }

  void add(long[] row) {
    rows.add(row);
  }

  /** Returns the slot of the first row that dominates this one, or -1. */
  long findDominator(long[] row) {
    int stride = rows.stride();
    long head = Math.min(HEAD_ROWS, rows.size());
    for (long slot = 0; slot < head; slot++) {
      if (rows.dominates(slot, row)) {
        context.meter().dominanceTests += slot + 1;
        return slot;
      }
    }
    for (long first = head; first < rows.size(); first += CHUNK_ROWS) {
      int count = readChunk(first);
      for (int i = 0; i < count; i++) {
        if (Dominance.dominates(chunk, i * stride, row, 0, rows.dims())) {
          context.meter().dominanceTests += first + i + 1;
          return first + i;
        }
      }
    }
    context.meter().dominanceTests += rows.size();
    return -1;
  }

  /** Moves a row halfway to the front: one that has dominated is likely to do so again. */
  void promote(long slot) {
    rows.read(slot, moved, 1);
    rows.read(slot / 2, chunk, 1);
    rows.write(slot / 2, moved, 1);
    rows.write(slot, chunk, 1);
  }

  /** One step of BNL: adds the row unless it is dominated, and drops the rows it dominates. */
  void offer(long[] row) {
    int stride = rows.stride();
    long kept = 0;
    for (long first = 0; first < rows.size(); first += CHUNK_ROWS) {
      int count = readChunk(first);
      for (int i = 0; i < count; i++) {
        context.meter().dominanceTests++;
        int winner = Dominance.winner(chunk, i * stride, row, rows.dims());
        // A dominated row dominates nothing in the window, so none has been dropped yet.
        if (winner > 0) {
          return;
        }
        if (winner == 0 && kept++ != first + i) {
          System.arraycopy(chunk, i * stride, moved, 0, stride);
          rows.write(kept - 1, moved, 1);
        }
      }
    }
    rows.truncate(kept);
    rows.add(row);
  }

  private int readChunk(long first) {
    context.workers().checkCancelled(first / CHUNK_ROWS * CHUNK_ROWS);
    int count = (int) Math.min(CHUNK_ROWS, rows.size() - first);
    rows.read(first, chunk, count);
    return count;
  }
}
