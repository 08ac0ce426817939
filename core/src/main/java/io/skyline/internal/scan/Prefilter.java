package io.skyline.internal.scan;

import io.skyline.internal.key.Context;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.key.Scope;
import io.skyline.internal.runtime.PerWorker;
import io.skyline.internal.runtime.Phase;
import io.skyline.internal.runtime.Tuning;
import org.jspecify.annotations.Nullable;

/**
 * Drops the rows that the {@link Pruners} dominate: first those under the {@link Pivot}, then
 * perhaps those under a {@link PrunerGrid}, and then the others through a {@link PrunerTile}.
 * Trials on the sample decide which steps are worth it.
 */
public final class Prefilter implements Sieve {
  private static final int FEWEST_SAMPLES = 256;

  /** Enough to judge by, before better ones are searched for. */
  private static final int FIRST_PRUNERS = 64;

  private final Context context;
  private final Sample sample;
  private final PrunerChoice choice;
  private final Pruners pruners = new Pruners();
  private final Pivot pivot;
  private final PrunerSearch search;
  private final PrunerTile tile = new PrunerTile();
  private final PerWorker<BatchSieve> sieves;
  private @Nullable PrunerGrid grid;
  private boolean usesGrid;

  public Prefilter(Context context) {
    this.context = context;
    sample = new Sample(context.binding());
    choice = new PrunerChoice(sample);
    pivot = new Pivot(context);
    search = new PrunerSearch(context, pivot);
    sieves = new PerWorker<>(context.workers(), BatchSieve::new);
  }

  /**
   * Chooses pruners for a scope of at least 256 rows.
   *
   * @param limit how many dominators rule a row out
   * @return false if they would drop too few rows to be worth a pass
   */
  public boolean prepare(Scope scope, long limit) {
    Tuning tuning = context.tuning();
    context.meter().enter(Phase.PREFILTER);
    sample.draw(scope, Math.max(FEWEST_SAMPLES, scope.size() / tuning.rowsPerSample));
    long batches = scope.size() / KeyBatch.SCAN_ROWS / tuning.batchesPerSearched;
    boolean canSearch = batches >= tuning.fewestSearchedBatches;
    choice.choose(1, FIRST_PRUNERS, pruners);
    double firstYield = choice.jointYield();
    if (firstYield < (canSearch ? tuning.leastYieldToSearch : tuning.leastYield)) {
      return false;
    }
    pivot.turnOff();
    // A skyband's pruners include rows that the strongest one drops, so their search has no pivot.
    if (canSearch && (limit > 1 || choosePivot(1) < 1 - tuning.leastLeftToSearch)) {
      boolean isCostly =
          sample.dims() > tuning.mostTreeDims && firstYield < tuning.mostYieldBeforeLongSearch;
      long longSearch = scope.size() / KeyBatch.SCAN_ROWS / tuning.batchesPerLongSearched;
      search.strengthen(sample, scope, isCostly ? Math.max(batches, longSearch) : batches);
    }
    choice.choose(
        limit, (int) Math.min(Pruners.MOST, scope.size() / tuning.rowsPerPruner), pruners);
    if (pruners.count() < limit) {
      return false;
    }
    double dropped = choice.jointYield();
    usesGrid = dropped < tuning.mostYieldBeforeGrid && suitsGrid(scope, limit);
    if (dropped < tuning.leastYield && !usesGrid) {
      return false;
    }
    choosePivot((int) limit);
    tile.build(pruners, (int) limit);
    if (usesGrid) {
      grid().learn(sample, scope, (int) limit);
    }
    return true;
  }

  @Override
  public void readAndSift(int worker, KeyBatch batch) {
    pivot.readAndSift(worker, batch);
    if (usesGrid) {
      grid().sift(worker, batch);
    }
    if (batch.picked() > 0) {
      sieves.get(worker).sift(tile, batch);
    }
  }

  /** Returns the share of rows that the pivot drops. It stands for {@code limit} pruners. */
  private double choosePivot(int limit) {
    int strongest = choice.strongest(limit);
    double share = choice.yieldOf(strongest, limit);
    if (share < context.tuning().leastPivotYield) {
      pivot.turnOff();
      return 0;
    }
    pivot.set(pruners, strongest, limit, sample.mostVariedDim(), share);
    return share;
  }

  private boolean suitsGrid(Scope scope, long limit) {
    return (limit == 1 || suitsGridInParts(scope, limit))
        && sample.dims() > 1
        && sample.dims() <= PrunerGrid.MOST_DIMS
        && scope.size() >= context.tuning().fewestGridRows
        && sample.drawn() > 0
        && sample.mostValues() >= context.tuning().fewestGridValues;
  }

  /**
   * A skyband learns one grid from each of several parts of the rows, and takes a dominator in each
   * part for that many dominators. Those may be equal rows, which a distinct query counts once.
   * Among ties, the grids drop too few rows to repay their pass.
   */
  private boolean suitsGridInParts(Scope scope, long parts) {
    return !context.binding().query().isDistinct()
        && !sample.hasTies(sample.mostVariedDim())
        && scope.size() / parts >= context.tuning().fewestGridPartRows;
  }

  private PrunerGrid grid() {
    if (grid == null) {
      grid = new PrunerGrid(context, pivot);
    }
    return grid;
  }
}
