package io.skyline.io.internal.text;

import io.skyline.ProgressListener;
import io.skyline.io.internal.source.Limits;
import io.skyline.io.internal.source.Pool;
import io.skyline.io.internal.table.Slices;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a text into slices of equal size, each with the rows that start in it.
 *
 * <p>Whether a line break is inside quotes depends on all that precedes it, so a thread that reads
 * ahead guesses where its first row starts. Its batch counts only if it starts where the one before
 * it ended; if not, the rows are parsed again from there. A guess can therefore cost time, but
 * never change the result.
 */
public abstract class TextSlices<B> implements Slices<B> {
  /** Room for the row that runs past the end of a slice. */
  private static final int OVERHANG_BYTES = 8 << 10;

  private static final long NOWHERE = -1;

  private final TextSource source;
  private final Text text;
  private final int sliceBytes;
  private final String phase;
  private final ProgressListener progress;
  private final Pool<RowCursor> cursors = new Pool<>();

  /** Is shared by the files of a table, since fresh memory costs more than reading a small one. */
  private final Pool<byte[]> arrays;

  private final long start;
  private long cutTo;

  /** The offset past the rows that have been handed on. */
  private long position;

  protected TextSlices(TextSource source, String phase, ProgressListener progress) {
    this.source = source;
    this.phase = phase;
    this.progress = progress;
    text = source.text;
    arrays = source.context.pool(byte[].class);
    sliceBytes = source.context.tuning().sliceBytes;
    start = source.firstRow();
    cutTo = start;
    position = start;
  }

  /** Empties the batch, and adds one or more of the cursor's rows that start before an offset. */
  protected abstract void fill(B batch, RowCursor cursor, long end);

  /** Hears, in order, of each batch that counts, and of its {@link RowCursor#oddLine}. */
  protected void accept(B batch, long oddLine) {}

  /** Hears that all rows have been handed on. */
  protected void finish() {}

  @Override
  public final @Nullable Slice<B> next() {
    if (!text.has(cutTo)) {
      return null;
    }
    long from = cutTo;
    cutTo = text.bytes.sizeUpTo(from + sliceBytes);
    // A stream is unpacked here, in order, so that the thread that parses does not wait for it.
    text.bytes.sizeUpTo(cutTo + OVERHANG_BYTES);
    return new Run(from, cutTo);
  }

  @Override
  public final boolean mayWaitForever() {
    return true;
  }

  private final class Run implements Slice<B> {
    private final long from;
    private final long end;
    private long parsedFrom = NOWHERE;
    private long parsedTo;
    private long oddLine;

    Run(long from, long end) {
      this.from = from;
      this.end = end;
    }

    @Override
    public void readAhead(B batch) {
      try {
        parse(batch, from == start ? start : NOWHERE, Math.min(Limits.ROW_BYTES, 2 * sliceBytes));
      } catch (MalformedTextException perhapsUnreal) {
        // If the fault is real, it comes again when these rows are parsed from their true start.
        parsedFrom = NOWHERE;
      }
    }

    @Override
    public boolean next(B batch) {
      try {
        if (position >= end) {
          text.bytes.report(progress, phase, end);
          if (!text.has(end)) {
            finish();
          }
          return false;
        }
        if (parsedFrom != position) {
          parse(batch, position, Limits.ROW_BYTES);
        }
        parsedFrom = NOWHERE;
        position = parsedTo;
        accept(batch, oddLine);
        return true;
      } catch (MalformedTextException fault) {
        throw text.error(fault);
      }
    }

    private void parse(B batch, long known, int longestRow) {
      RowCursor idle = cursors.take();
      RowCursor cursor = idle == null ? source.newCursor(sliceBytes + OVERHANG_BYTES) : idle;
      try {
        cursor.buffer.borrow(arrays);
        cursor.buffer.limitRows(longestRow);
        parsedFrom = known == NOWHERE ? cursor.guessStart(from) : known;
        cursor.seek(parsedFrom);
        fill(batch, cursor, end);
        parsedTo = cursor.position;
        oddLine = cursor.oddLine();
      } finally {
        cursor.buffer.giveBack(arrays);
        cursors.giveBack(cursor);
      }
    }
  }
}
