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

  private final Context context;

  /** The first chunk of rows. Most searches end in it, and the skylines of most blocks fit it. */
  private long[] head = new long[0];

  /** The further rows. */
  private final Candidates tail;

  private long[] chunk = new long[0];
  private long[] moved = new long[0];
  private int dims;
  private int stride;
  private long size;

  Window(Context context) {
    this.context = context;
    tail = new Candidates(context.workspace());
  }

  void clear(int dims) {
    this.dims = dims;
    stride = dims + 1;
    size = 0;
    head = Scratch.atLeast(head, CHUNK_ROWS * stride);
    chunk = Scratch.atLeast(chunk, stride);
    moved = Scratch.atLeast(moved, stride);
  }

  long size() {
    return size;
  }

  long tuple(long slot) {
    return slot < CHUNK_ROWS ? head[(int) slot * stride + dims] : tail.lastWord(slot - CHUNK_ROWS);
  }

  void read(long slot, long[] row) {
    if (slot < CHUNK_ROWS) {
      copyRow(head, (int) slot * stride, row, 0);
    } else {
      tail.readRow(slot - CHUNK_ROWS, row);
    }
  }

  void add(long[] row) {
    if (size < CHUNK_ROWS) {
      write(size, row);
    } else {
      if (size == CHUNK_ROWS) {
        tail.reset(dims, 0);
      }
      tail.truncate(size - CHUNK_ROWS);
      tail.add(row);
    }
    size++;
  }

  /** Returns the slot of the first row that dominates this one, or -1. */
  long findDominator(long[] row) {
    for (long first = 0; first < size; first += CHUNK_ROWS) {
      int count = (int) Math.min(CHUNK_ROWS, size - first);
      long[] rows = chunkAt(first, count);
      for (int i = 0; i < count; i++) {
        if (Dominance.dominates(rows, i * stride, row, 0, dims)) {
          context.meter().dominanceTests += first + i + 1;
          return first + i;
        }
      }
    }
    context.meter().dominanceTests += size;
    return -1;
  }

  /** Moves a row halfway to the front: one that has dominated is likely to do so again. */
  void promote(long slot) {
    read(slot, moved);
    read(slot / 2, chunk);
    write(slot / 2, moved);
    write(slot, chunk);
  }

  /** One step of BNL: adds the row unless it is dominated, and drops the rows it dominates. */
  void offer(long[] row) {
    long kept = 0;
    for (long first = 0; first < size; first += CHUNK_ROWS) {
      int count = (int) Math.min(CHUNK_ROWS, size - first);
      long[] rows = chunkAt(first, count);
      for (int i = 0; i < count; i++) {
        int winner = Dominance.winner(rows, i * stride, row, dims);
        // A dominated row dominates nothing in the window, so none has been dropped yet.
        if (winner > 0) {
          context.meter().dominanceTests += first + i + 1;
          return;
        }
        if (winner == 0 && kept++ != first + i) {
          copyRow(rows, i * stride, moved, 0);
          write(kept - 1, moved);
        }
      }
    }
    context.meter().dominanceTests += size;
    size = kept;
    add(row);
  }

  private void write(long slot, long[] row) {
    if (slot < CHUNK_ROWS) {
      copyRow(row, 0, head, (int) slot * stride);
    } else {
      tail.write(slot - CHUNK_ROWS, row, 1);
    }
  }

  /** A block copy costs more to start than so few words take. */
  private void copyRow(long[] source, int from, long[] target, int to) {
    for (int word = 0; word < stride; word++) {
      target[to + word] = source[from + word];
    }
  }

  private long[] chunkAt(long first, int count) {
    context.workers().checkCancelled(first);
    if (first == 0) {
      return head;
    }
    chunk = Scratch.atLeast(chunk, CHUNK_ROWS * stride);
    tail.read(first - CHUNK_ROWS, chunk, count);
    return chunk;
  }
}
