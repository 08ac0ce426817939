package io.skyline.io.internal.scan;

import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.InvalidCellException;
import io.skyline.InvalidQueryException;
import io.skyline.Table;
import io.skyline.internal.column.MissingCount;
import io.skyline.internal.scan.StreamPruners;
import io.skyline.internal.scan.StreamSieve;
import io.skyline.io.ColumnRequest;
import io.skyline.io.internal.table.Batch;
import io.skyline.io.internal.value.BatchColumn;
import io.skyline.io.internal.value.CellBatch;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tallies and sifts the steps of one batch, as its {@link QueryPass} says at the time. */
final class BatchSifter implements Batch.Sieve {
  final Tally tally;

  private final QueryPass pass;

  private final List<BatchColumn> raw = new ArrayList<>();
  private final List<Column> presented;
  private final MissingCount missing = new MissingCount();

  /** The index of each criterion among the presented columns. */
  private final int[] criteria;

  private @Nullable StreamSieve sieve;

  BatchSifter(
      QueryPass pass,
      List<ColumnRequest> requests,
      List<String> names,
      CellBatch[] cells,
      QueryBinder binder) {
    this.pass = pass;

    tally = new Tally(binder);
    for (int slot = 0; slot < cells.length; slot++) {
      raw.add(new BatchColumn(names.get(requests.get(slot).position()), cells[slot]));
    }
    presented = new ArrayList<>(pass.present(0, raw).columns());
    criteria = new int[pass.canCompute() ? tally.missing.length : 0];
    for (int criterion = 0; criterion < criteria.length; criterion++) {
      int index = binder.indexOfCriterion(criterion);
      criteria[criterion] = index;
      if (index >= raw.size() && presented.get(index).type() != ColumnType.TEXT) {
        presented.set(index, new HeldColumn(presented.get(index)));
      }
    }
  }

  @Override
  public void clear() {
    tally.clear();
  }

  @Override
  public int sift(int from, int count, int[] picks) {
    for (int slot = 0; slot < raw.size(); slot++) {
      raw.get(slot).startAt(from);
    }
    boolean isComputed = countMissing(count);
    tally.seeTexts(raw, count);
    if (pass.needsNoMoreRows()) {
      return 0;
    }
    StreamPruners pruners = pass.pruners();
    if (pruners != null && isComputed) {
      sieve = sieve == null ? new StreamSieve(tally.missing.length) : sieve;
      try {
        return sieve.sift(pruners, Table.of(count, presented), picks);
      } catch (InvalidCellException | InvalidQueryException forTheEngine) {
        // All these rows are kept, so that the search fails as it would on a loaded table.
      }
    }
    for (int row = 0; row < count; row++) {
      picks[row] = row;
    }
    return count;
  }

  /** Returns false if a computed criterion overflows, which only the settled types can confirm. */
  private boolean countMissing(int count) {
    try {
      for (int criterion = 0; criterion < criteria.length; criterion++) {
        int index = criteria[criterion];
        if (index >= raw.size() && presented.get(index) instanceof HeldColumn held) {
          held.fill(count);
        }
        if (index >= raw.size() || raw.get(index).hasGaps()) {
          tally.missing[criterion] += missing.of(presented.get(index), count);
        }
      }
      return true;
    } catch (InvalidQueryException forTheEngine) {
      return false;
    }
  }
}
