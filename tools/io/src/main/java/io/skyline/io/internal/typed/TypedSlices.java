package io.skyline.io.internal.typed;

import io.skyline.Table;
import io.skyline.io.ColumnRequest;
import io.skyline.io.internal.source.SourceContext;
import io.skyline.io.internal.table.Batch;
import io.skyline.io.internal.table.Reading;
import io.skyline.io.internal.table.Slices;
import io.skyline.io.internal.value.MissingMask;
import io.skyline.io.internal.value.MissingTexts;
import org.jspecify.annotations.Nullable;

/**
 * The slices of a typed source. A subclass supplies the columns of each, a step of rows at a time.
 */
public abstract class TypedSlices implements Slices<Batch> {
  /** The columns of one run of rows. */
  public interface Steps {
    /**
     * Returns about this many of the next rows, but at least one. They hold until the next call.
     */
    Table read(int rows);

    /** Hears that all rows have been read. */
    default void finish() {}
  }

  protected final Reading reading;
  private final long rowCount;
  private final int stepRows;
  private final MissingTexts missing;
  private long cutTo;

  protected TypedSlices(Reading reading, long rowCount, SourceContext context) {
    this.reading = reading;
    this.rowCount = rowCount;
    stepRows = context.tuning().stepRows;
    missing = new MissingTexts(context.options().missingTexts());
  }

  /** Returns the row after the slice that starts at one. */
  protected abstract long endOfSlice(long firstRow);

  /** Starts to read a slice, on any thread. */
  protected abstract Steps open(long firstRow);

  @Override
  public final @Nullable Slice<Batch> next() {
    if (cutTo == rowCount) {
      return null;
    }
    long first = cutTo;
    cutTo = Math.min(rowCount, endOfSlice(first));
    return new Run(first, cutTo);
  }

  private final class Run implements Slice<Batch> {
    private final long end;
    private long row;
    private @Nullable Steps steps;
    private boolean isFilled;

    Run(long row, long end) {
      this.row = row;
      this.end = end;
    }

    @Override
    public void readAhead(Batch batch) {
      Steps open = steps == null ? open(row) : steps;
      steps = open;
      batch.clear();
      while (row < end && batch.size() < batch.mostRows()) {
        addStep(open.read((int) Math.min(Math.min(stepRows, batch.mostRows()), end - row)), batch);
      }
      if (row == end) {
        open.finish();
      }
      isFilled = true;
    }

    @Override
    public boolean next(Batch batch) {
      if (!isFilled && row < end) {
        readAhead(batch);
      }
      reading.progress().update(reading.phase(), row, rowCount);
      boolean hasRows = isFilled;
      isFilled = false;
      return hasRows;
    }

    private void addStep(Table step, Batch batch) {
      int count = Math.toIntExact(step.rowCount());
      for (int slot = 0; slot < step.columns().size(); slot++) {
        ColumnRequest request = reading.requests().get(slot);
        batch.cells()[slot].addTyped(
            TypedSource.asAsked(MissingMask.mask(step.columns().get(slot), missing), request),
            count,
            request.use(),
            row);
      }
      batch.addRows(row, count);
      batch.endStep();
      row += count;
    }
  }
}
