package io.skyline.internal.runtime;

/** Takes the rows that a stage has selected, on the calling thread and at most once each. */
@FunctionalInterface
public interface RowOutput {
  /** The most rows that {@link #acceptAll} takes at once. */
  int CHUNK_ROWS = 256;

  /** Returns where the aligned chunk that holds a row ends, among so many rows. */
  static long chunkEnd(long row, long rows) {
    return Math.min(rows, (row | (CHUNK_ROWS - 1)) + 1);
  }

  /** Takes a row of the table, with its layer or its number of dominators. */
  void accept(long rowId, long rank);

  /** Takes the first {@code count} rows of an array, each with the rank at its index in another. */
  default void acceptAll(long[] rowIds, long[] ranks, int count) {
    for (int i = 0; i < count; i++) {
      accept(rowIds[i], ranks[i]);
    }
  }
}
