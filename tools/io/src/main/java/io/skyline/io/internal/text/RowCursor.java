package io.skyline.io.internal.text;

import io.skyline.io.internal.value.CellBatch;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Walks over the rows of one text format. Its methods throw {@link MalformedTextException}. Not
 * thread-safe.
 */
public abstract class RowCursor {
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

  /** Returns the first offset, from this one on, at which a row is likely to start. */
  protected long guessStart(long offset) {
    return buffer.nextLineStart(offset);
  }

  /** Adds the current row's cell in each of the columns to the batch at the same index. */
  protected abstract void addCells(int[] columns, CellBatch[] batches);

  /** Returns the current row as {@link io.skyline.io.RowReader#cells} does. */
  protected abstract List<@Nullable String> cells();

  /** Returns the current row as {@link io.skyline.io.RowReader#source} does. */
  protected abstract byte[] source();
}
