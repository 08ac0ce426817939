package io.skyline.io.internal.table;

import io.skyline.Column;
import io.skyline.ProgressListener;
import io.skyline.io.ColumnRequest;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.value.CellBatch;
import io.skyline.io.internal.value.ColumnBuilder;
import io.skyline.io.internal.value.Conventions;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * One pass over a source that fills some columns. A subclass chooses the rows. The context owns all
 * memory.
 */
public abstract class Pass implements Pipeline.Consumer<Batch> {
  private static final int SAMPLE_ROWS = 100;

  protected final TableSource source;
  protected final SourceContext context;
  protected final List<ColumnRequest> requests;
  protected final List<ColumnBuilder> builders;

  /** Rows that the subclass wants to be quick to find. */
  protected final RowIndex noted;

  private final RowIndex landmarks;
  private long rowsRead;

  protected Pass(
      TableSource source,
      SourceContext context,
      List<ColumnRequest> requests,
      List<ColumnBuilder> builders) {
    this.source = source;
    this.context = context;
    this.requests = requests;
    this.builders = builders;
    noted = context.own(new RowIndex(context.options().allocator()));
    landmarks = context.own(new RowIndex(context.options().allocator()));
  }

  /**
   * Returns a builder for each request, with the style that the first rows suggest. That usually
   * saves a pass.
   */
  public static List<ColumnBuilder> buildersFor(
      TableSource source,
      SourceContext context,
      List<ColumnRequest> requests,
      List<Reading.ColumnFilter> filters,
      @Nullable LongPredicate isExcused) {
    List<ColumnBuilder> builders = new ArrayList<>();
    Conventions conventions = source.conventions();
    List<String> names = source.withFields(source.knownColumnNames());
    for (ColumnRequest request : requests) {
      builders.add(
          context.own(
              new ColumnBuilder(
                  names.get(request.position()), request, conventions, context, source.places())));
      builders.get(builders.size() - 1).excuse(isExcused);
    }
    Batch sample =
        new Batch(newCells(builders), Math.min(SAMPLE_ROWS, mostRows(context, builders)), null);
    Slices<Batch> slices =
        source.slices(new Reading(requests, filters, true, "", ProgressListener.NONE));
    for (Slices.Slice<Batch> slice = slices.next(); slice != null; slice = slices.next()) {
      if (slice.next(sample) && sample.size() > 0) {
        break;
      }
    }
    for (int slot = 0; slot < builders.size(); slot++) {
      builders.get(slot).guessFrom(sample.column(slot));
    }
    return builders;
  }

  /** Reads every row, and returns where they are. */
  public final RowLocator.Noted run(String phase, List<Reading.ColumnFilter> filters) {
    Reading reading = new Reading(requests, filters, false, phase, context.options().progress());
    new Pipeline<>(source.slices(reading), this, context.options().threads()).run();
    return new RowLocator.Noted(rowsRead, landmarks, noted);
  }

  @Override
  public final Batch newBatch() {
    CellBatch[] cells = newCells(builders);
    return new Batch(cells, mostRows(context, builders), newSieve(cells));
  }

  @Override
  public final void commit(Batch batch) {
    if (batch.rowsRead() > 0) {
      landmarks.add(rowsRead, batch.firstPlace());
    }
    choose(batch, rowsRead);
    for (int slot = 0; slot < builders.size(); slot++) {
      builders.get(slot).append(batch.column(slot));
    }
    rowsRead += batch.rowsRead();
    appended(rowsRead);
  }

  /** Frees what it noted, once another pass has replaced this one. */
  public final void discard() {
    noted.close();
    landmarks.close();
  }

  /** Returns the columns as they stand, under the source's own names. */
  public final List<Column> columns() {
    List<Column> columns = new ArrayList<>();
    for (ColumnBuilder builder : builders) {
      columns.add(builder.build());
    }
    return columns;
  }

  /** Notes or drops rows of the next batch, before its cells are appended. */
  protected abstract void choose(Batch batch, long firstRowId);

  /** Hears that the builders have taken another batch. */
  protected void appended(long rowsSoFar) {}

  protected Batch.@Nullable Sieve newSieve(CellBatch[] cells) {
    return null;
  }

  private static int mostRows(SourceContext context, List<ColumnBuilder> builders) {
    return Math.max(1, context.tuning().batchCells / Math.max(1, builders.size()));
  }

  private static CellBatch[] newCells(List<ColumnBuilder> builders) {
    CellBatch[] cells = new CellBatch[builders.size()];
    for (int slot = 0; slot < cells.length; slot++) {
      cells[slot] = builders.get(slot).newBatch();
    }
    return cells;
  }
}
