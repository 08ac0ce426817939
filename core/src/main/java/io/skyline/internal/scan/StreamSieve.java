package io.skyline.internal.scan;

import io.skyline.Cancellation;
import io.skyline.Table;
import io.skyline.internal.key.Binding;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.runtime.Workers;
import java.util.Map;

/** One thread's arrays for trying a query's filters and {@link StreamPruners} on arriving rows. */
public final class StreamSieve {
  private final Binding binding = new Binding(new Workers(null, 1, new Cancellation()));
  private final KeyBatch batch = new KeyBatch();
  private final BatchSieve batchSieve = new BatchSieve();
  private final RowSieve rowSieve;
  private final long[] keys;

  public StreamSieve(int criteria) {
    rowSieve = new RowSieve(criteria);
    keys = new long[criteria];
  }

  /**
   * Lists the rows of a table that may be in the result, in order, and returns their number.
   *
   * @throws io.skyline.InvalidCellException if it meets a cell that the query forbids
   */
  public int sift(StreamPruners pruners, Table table, int[] kept) {
    binding.bind(table, pruners.query);
    int count = 0;
    for (int first = 0; first < table.rowCount(); first += KeyBatch.SCAN_ROWS) {
      batch.selectRange(
          binding.dims(), first, (int) Math.min(KeyBatch.SCAN_ROWS, table.rowCount() - first));
      binding.readAndAdmit(batch);
      if (StreamPruners.hasUsualKeys(binding)) {
        prune(pruners);
      }
      for (int k = 0; k < batch.picked(); k++) {
        kept[count++] = first + batch.picks()[k];
      }
    }
    return count;
  }

  private void prune(StreamPruners pruners) {
    if (pruners.tile != null) {
      batchSieve.sift(pruners.tile, batch);
    } else if (!pruners.byGroup.isEmpty()) {
      pruneByGroup(pruners.byGroup);
    }
  }

  private void pruneByGroup(Map<Object, Pruners> byGroup) {
    int[] picks = batch.picks();
    int count = 0;
    for (int k = 0; k < batch.picked(); k++) {
      Pruners pruners =
          byGroup.get(StreamPruners.groupOf(binding.groupColumns(), batch.rowId(picks[k])));
      for (int dim = 0; dim < keys.length; dim++) {
        keys[dim] = batch.keys(dim)[k];
      }
      picks[count] = picks[k];
      count += pruners != null && rowSieve.drops(pruners, keys) ? 0 : 1;
    }
    batch.keepPicks(count);
  }
}
