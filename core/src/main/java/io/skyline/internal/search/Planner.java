package io.skyline.internal.search;

import io.skyline.internal.key.Context;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.runtime.Bits;
import io.skyline.internal.runtime.Output;
import io.skyline.internal.runtime.Phase;
import io.skyline.internal.runtime.Scratch;
import io.skyline.internal.scan.Candidates;
import io.skyline.internal.scan.Duplicates;

/** Chooses how to search candidates, from what can be measured of them. */
public final class Planner {
  /** For fewer candidates, clearing one bitmap tile costs more than a tree takes to count. */
  private static final int FEWEST_BITMAP_ROWS = 256;

  /**
   * A tree visits about 2^d rows for each candidate. Once the bitmaps have let that many false hits
   * through, the rows are too close together for global bins. The exponent stops here because past
   * it a false hit is far cheaper than a tree.
   */
  private static final int MOST_BUDGET_DIMS = 10;

  private final Context context;
  private final BatchSkyline batchSkyline = new BatchSkyline();
  private final Sweep sweep;
  private final BitmapSearch bitmapSearch;
  private final TreeSearch treeSearch;
  private final Bits settled;

  private long[] row = new long[0];

  public Planner(Context context, Duplicates duplicates) {
    this.context = context;
    sweep = new Sweep(context);
    settled = new Bits(context.workspace());
    bitmapSearch = new BitmapSearch(context, duplicates, settled);
    treeSearch = new TreeSearch(context, duplicates);
  }

  /** Returns whether so few rows are searched fastest in one tile, with no prefilter or index. */
  public static boolean fitsOneTile(long rows) {
    return rows <= BatchSkyline.MOST_ROWS;
  }

  /** Hands over the position of each candidate with fewer than {@code limit} dominators. */
  public void search(Candidates candidates, long limit, Output output) {
    context.meter().enter(Phase.SEARCH);
    long size = candidates.size();
    if (limit == 1 && fitsOneTile(size)) {
      searchOneTile(candidates, output);
      return;
    }
    // With up to three criteria that vary, a sweep is O(n log n) whatever the data.
    if (limit == 1 && candidates.varyingDims() <= Sweep.MOST_DIMS) {
      sweep.search(candidates, output);
      return;
    }
    settled.reset(size);
    long falseHitBudget = size << Math.min(candidates.dims(), MOST_BUDGET_DIMS);
    if (size < FEWEST_BITMAP_ROWS
        || candidates.dims() > ProbeLayout.MOST_DIMS
        || !bitmapSearch.search(candidates, limit, falseHitBudget, output)) {
      treeSearch.search(candidates, limit, settled, output);
    }
  }

  private void searchOneTile(Candidates candidates, Output output) {
    int size = (int) candidates.size();
    KeyBatch batch = context.batches().get(0);
    batch.selectRange(candidates.dims(), 0, size);
    row = Scratch.atLeast(row, candidates.stride());
    for (int position = 0; position < size; position++) {
      candidates.read(position, row, 1);
      for (int dim = 0; dim < candidates.dims(); dim++) {
        batch.keys(dim)[position] = row[dim];
      }
    }
    int found = batchSkyline.search(batch, 0, size, false);
    context.meter().dominanceTests += batchSkyline.takeTests();
    for (int i = 0; i < found; i++) {
      output.accept(batchSkyline.found(i), 0);
    }
  }
}
