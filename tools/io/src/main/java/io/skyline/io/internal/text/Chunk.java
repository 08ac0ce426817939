package io.skyline.io.internal.text;

import io.skyline.io.internal.source.Limits;

/**
 * Holds what one thread makes of a run of rows, until {@link ChunkPipeline} commits it. A chunk is
 * used again and again.
 */
public abstract class Chunk {
  static final long NOWHERE = -1;

  final RowCursor cursor;

  /** The offset at which parsing began, or {@link #NOWHERE} if parsing from a guess failed. */
  long start;

  protected Chunk(RowCursor cursor) {
    this.cursor = cursor;
  }

  /** Forgets the rows so far. */
  protected abstract void clear();

  /** Takes in the cursor's row, and returns whether there is room for another. */
  protected abstract boolean addRow();

  /** Hands the rows on. It is called in the order of the file, on the thread that reads it. */
  protected abstract void commit();

  /** Parses the rows that start before {@code end}, from an offset known to be outside a row. */
  final void parse(long from, long end) {
    cursor.buffer.limitRows(Limits.ROW_BYTES);
    fill(from, end);
  }

  /** Parses from a guess at where the first row past an offset starts. */
  final void speculate(long offset, long end, int longestRow) {
    try {
      cursor.buffer.limitRows(longestRow);
      fill(cursor.guessStart(offset), end);
    } catch (MalformedTextException perhapsUnreal) {
      // If the fault is real, it comes again when these rows are parsed from their true start.
      start = NOWHERE;
    }
  }

  private void fill(long from, long end) {
    start = from;
    clear();
    cursor.seek(from);
    boolean hasRoom = true;
    while (hasRoom && cursor.next(end)) {
      hasRoom = addRow();
    }
  }
}
