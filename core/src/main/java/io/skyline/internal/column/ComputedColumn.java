package io.skyline.internal.column;

import io.skyline.ColumnType;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * A column whose cells an expression gives as they are read, so that it takes no memory for its
 * rows. A read throws {@link io.skyline.InvalidQueryException} if an integer overflows.
 * Thread-safe.
 */
public final class ComputedColumn extends NamedColumn {
  /** Threads that meet at one of these places allocate, and are otherwise unharmed. */
  private static final int PLACES = 64;

  /** Keeps the places of two threads on different cache lines. */
  private static final int SPACING = 16;

  final Operand operand;
  private final Term term;
  private final AtomicReferenceArray<@Nullable RowBatch> idle =
      new AtomicReferenceArray<>(PLACES * SPACING);

  ComputedColumn(String name, Operand operand) {
    super(name, operand.type());
    this.operand = operand;
    term = operand.term();
  }

  @Override
  public boolean mayHaveMissing() {
    return term.mayBeMissing();
  }

  @Override
  public long cell(long row) {
    RowBatch batch = borrow();
    evaluate(batch, row);
    long cell = cellOf(batch.result, 0);
    giveBack(batch);
    return cell;
  }

  @Override
  public boolean isMissing(long row) {
    RowBatch batch = borrow();
    evaluate(batch, row);
    boolean isMissing = batch.result.isMissing(type(), 0);
    giveBack(batch);
    return isMissing;
  }

  @Override
  public @Nullable String text(long row) {
    if (type() != ColumnType.TEXT) {
      return isMissing(row) ? null : Cells.format(type(), cell(row));
    }
    RowBatch batch = borrow();
    evaluate(batch, row);
    String text = batch.result.texts()[0];
    giveBack(batch);
    return text;
  }

  @Override
  public void read(long firstRow, long[] cells, int count) {
    RowBatch batch = borrow();
    for (int done = 0; done < count; done += Lanes.SIZE) {
      batch.selectRun(firstRow + done, Math.min(Lanes.SIZE, count - done));
      fill(batch, cells, done);
    }
    giveBack(batch);
  }

  @Override
  public void gather(long[] rows, long[] cells, int count) {
    RowBatch batch = borrow();
    for (int done = 0; done < count; done += Lanes.SIZE) {
      batch.selectListed(rows, done, Math.min(Lanes.SIZE, count - done));
      fill(batch, cells, done);
    }
    giveBack(batch);
  }

  private void fill(RowBatch batch, long[] cells, int from) {
    int count = batch.count;
    try {
      term.evaluate(batch, batch.result);
    } catch (Overflow perhapsUnused) {
      // One row alone evaluates only the choices that it takes.
      for (int lane = 0; lane < count; lane++) {
        cells[from + lane] = cell(batch.row(lane));
      }
      return;
    }
    for (int lane = 0; lane < count; lane++) {
      cells[from + lane] = cellOf(batch.result, lane);
    }
  }

  /** Arithmetic leaves any NaN, and a column should have the usual one. */
  private long cellOf(Lanes lanes, int lane) {
    if (type() == ColumnType.DOUBLE) {
      return Double.doubleToLongBits(lanes.real(lane));
    }
    return lanes.missing[lane] ? Cells.MISSING_INTEGER : lanes.cells[lane];
  }

  private void evaluate(RowBatch batch, long row) {
    batch.selectRun(row, 1);
    try {
      term.evaluate(batch, batch.result);
    } catch (Overflow overflow) {
      throw overflow.refusal();
    }
  }

  private RowBatch borrow() {
    RowBatch batch = idle.getAndSet(placeOfThread(), null);
    return batch == null ? new RowBatch() : batch;
  }

  private void giveBack(RowBatch batch) {
    idle.setRelease(placeOfThread(), batch);
  }

  private static int placeOfThread() {
    return System.identityHashCode(Thread.currentThread()) % PLACES * SPACING;
  }
}
