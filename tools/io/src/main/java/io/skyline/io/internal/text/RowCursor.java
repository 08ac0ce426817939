package io.skyline.io.internal.text;

import io.skyline.io.internal.table.Batch;
import io.skyline.io.internal.value.CellBatch;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Walks over the rows of one text format. Its methods throw {@link MalformedTextException}. Not
 * thread-safe.
 */
public abstract class RowCursor {
  /** Stands for no line. */
  public static final long NONE = -1;

  protected final Text text;
  protected final TextBuffer buffer;

  /** The offset of the first line that has not been read. */
  protected long position;

  protected long rowStart;

  protected RowCursor(Text text, int readSize) {
    this.text = text;
    this.buffer = new TextBuffer(text, readSize);
  }

  /** Goes to an offset at which a line starts outside any row. */
  public void seek(long offset) {
    position = offset;
  }

  public final long position() {
    return position;
  }

  /** Returns the offset of the current row. */
  public final long rowStart() {
    return rowStart;
  }

  /** Moves to the next row that starts before {@code end}, if any, past lines that are not rows. */
  public abstract boolean next(long end);

  /** Returns whether there is another line that starts before an offset. */
  protected final boolean hasLineBefore(long end) {
    return position < end && text.has(position);
  }

  /** Adds one or more rows that start before {@code end} to a batch, or returns false. */
  protected boolean addRows(long end, int[] columns, Batch batch) {
    if (!next(end)) {
      return false;
    }
    batch.addRow(rowStart);
    addCells(columns, batch.cells());
    return true;
  }

  /**
   * Returns the first line since the last seek whose reading deserves a notice, or {@link #NONE}.
   */
  protected long oddLine() {
    return NONE;
  }

  /** Returns the first offset, from this one on, at which a row is likely to start. */
  protected long guessStart(long offset) {
    return buffer.nextLineStart(offset);
  }

  /** Adds the current row's cell in each of the columns to the batch at the same index. */
  protected abstract void addCells(int[] columns, CellBatch[] batches);

  /** Returns the current row as {@link io.skyline.io.RowReader#cells} does. */
  public abstract List<@Nullable String> cells();

  /** Returns the current row as {@link io.skyline.io.RowReader#source} does. */
  protected abstract byte[] source();
}
