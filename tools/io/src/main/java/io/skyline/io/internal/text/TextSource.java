package io.skyline.io.internal.text;

import io.skyline.RowSet;
import io.skyline.io.RowReader;
import io.skyline.io.internal.source.Limits;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.table.Batch;
import io.skyline.io.internal.table.Reading;
import io.skyline.io.internal.table.RowLocator;
import io.skyline.io.internal.table.Slices;
import io.skyline.io.internal.table.TableSource;
import io.skyline.io.internal.value.Conventions;
import io.skyline.io.internal.value.Places;
import org.jspecify.annotations.Nullable;

/** The base of the text formats, which supply a {@link RowCursor}. A row's place is its offset. */
public abstract class TextSource implements TableSource {
  /** The bytes to read when fetching one row: enough for 16 typical rows, and still cheap. */
  public static final int SMALL_READ = 8 << 10;

  protected final Text text;
  protected final SourceContext context;
  private final Conventions conventions;
  private @Nullable String lastRowNotice;

  protected TextSource(Text text, Conventions conventions, SourceContext context) {
    this.text = text;
    this.conventions = conventions;
    this.context = context;
  }

  /** Returns the offset from which on lines may be rows. */
  protected abstract long firstRow();

  protected abstract RowCursor newCursor(int readSize);

  protected byte @Nullable [] headerSource() {
    return null;
  }

  /** Gives notice of a {@link RowCursor#oddLine}. */
  protected void noticeOddLine(long offset) {}

  /** Hears that a pass has read the cells of every row. */
  protected void passEnded() {}

  /** Returns what is odd about the last of this many rows, or null. */
  protected @Nullable String remarkOnLastRow(long offset, long rowCount) {
    return null;
  }

  @Override
  public final Conventions conventions() {
    return conventions;
  }

  @Override
  public final Places places() {
    return text;
  }

  @Override
  public final Slices<Batch> slices(Reading reading) {
    return new CellSlices(reading);
  }

  @Override
  public final RowReader rows(RowLocator locator, @Nullable RowSet likely) {
    return new TextRows(this, locator);
  }

  @Override
  public final long placeOf(RowLocator.Location location) {
    try {
      return cursorAt(location).rowStart;
    } catch (MalformedTextException fault) {
      throw text.error(fault);
    }
  }

  @Override
  public final void review() {
    if (lastRowNotice != null) {
      context.notice(lastRowNotice);
    }
  }

  @Override
  public final void readToEnd() {
    try {
      RowCursor cursor = newCursor(context.tuning().sliceBytes);
      cursor.seek(firstRow());
      // A shorter text cannot hold a row past the limit.
      boolean hasMore = text.has(Limits.ROW_BYTES);
      while (hasMore) {
        hasMore = cursor.next(Long.MAX_VALUE);
      }
    } catch (MalformedTextException fault) {
      // Any other fault waits for the pass that finds it in its order.
      if (fault.isPastLimit()) {
        throw text.error(fault);
      }
    }
    text.bytes.size();
  }

  /** Returns a new cursor that is on a row. */
  protected final RowCursor cursorAt(RowLocator.Location location) {
    RowCursor cursor = newCursor(SMALL_READ);
    cursor.seek(location.place());
    advance(cursor, location.rowsAfter() + 1);
    return cursor;
  }

  /** Moves a cursor on by some rows, which an earlier pass has seen. */
  final void advance(RowCursor cursor, long rows) {
    for (long row = 0; row < rows; row++) {
      if (!cursor.next(Long.MAX_VALUE)) {
        throw context.changed();
      }
    }
  }

  private final class CellSlices extends TextSlices<Batch> {
    private final int[] columns;
    private final boolean isSample;
    private long rowCount;
    private long lastRow;

    CellSlices(Reading reading) {
      super(TextSource.this, reading.phase(), reading.progress());
      isSample = reading.isSample();
      columns = new int[reading.requests().size()];
      for (int i = 0; i < columns.length; i++) {
        columns[i] = reading.requests().get(i).position();
      }
    }

    @Override
    protected void fill(Batch batch, RowCursor cursor, long end) {
      batch.clear();
      boolean hasMore = true;
      while (hasMore && batch.size() < batch.mostRows()) {
        hasMore = cursor.addRows(end, columns, batch);
      }
      batch.endStep();
    }

    @Override
    protected void accept(Batch batch, long oddLine) {
      if (oddLine != RowCursor.NONE) {
        noticeOddLine(oddLine);
      }
      lastRow = batch.rowsRead() > 0 ? batch.lastPlaceInFile() : lastRow;
      rowCount += batch.rowsRead();
    }

    @Override
    protected void finish() {
      lastRowNotice = rowCount == 0 ? null : remarkOnLastRow(lastRow, rowCount);
      if (!isSample) {
        passEnded();
      }
    }
  }
}
