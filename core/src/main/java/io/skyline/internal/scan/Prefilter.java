package io.skyline.internal.scan;

import io.skyline.internal.key.Context;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.key.Scope;
import io.skyline.internal.runtime.Phase;

/**
 * Drops the rows that a few strong rows, the {@link Pruners}, dominate: first those under the
 * {@link Pivot}, then the others through a {@link PrunerTile}. Trials on the sample decide what is
 * worth it.
 */
public final class Prefilter implements Sieve {
  /** Ranking a sampled row costs about as much as sifting five, so this adds a third at most. */
  private static final int ROWS_PER_SAMPLE = 16;

  private static final int FEWEST_SAMPLES = 256;

  /** Enough to judge by, before the scout finds better ones. */
  private static final int FIRST_KILLERS = 64;

  /** Choosing killers is quadratic in their number, which a small scope cannot repay. */
  private static final int ROWS_PER_KILLER = 128;

  /** Sifting a row costs about a fifth of searching it, so a smaller yield does not pay. */
  private static final double LEAST_YIELD = 0.2;

  /** Scouted killers drop several times as many rows as a weak sample's. */
  private static final double LEAST_YIELD_TO_SCOUT = 0.04;

  /** When the pivot alone leaves less than this, what is left costs less than scouting. */
  private static final double LEAST_LEFT_TO_SCOUT = 0.002;

  /** The pivot costs about this share of what the tile does. */
  private static final double LEAST_PIVOT_YIELD = 0.25;

  /** The scout reads one batch in this many. */
  private static final int SCOUTED_SHARE = 12;

  private static final int FEWEST_SCOUTED_BATCHES = 4;

  private final Context context;
  private final Loader loader;
  private final Sample sample = new Sample();
  private final Pruners killers = new Pruners(sample);
  private final Pivot pivot;
  private final PrunerSearch scout;
  private final PrunerTile tile;

  public Prefilter(Context context, Loader loader) {
    this.context = context;
    this.loader = loader;
    pivot = new Pivot(context);
    scout = new PrunerSearch(context, loader, pivot);
    tile = new PrunerTile(context.workers());
  }

  /**
   * Chooses killers for a scope of at least 256 rows.
   *
   * @param limit how many dominators rule a row out
   * @return false if they would drop too few rows to be worth a pass
   */
  public boolean prepare(Scope scope, long limit) {
    context.meter().enter(Phase.PREFILTER);
    int dims = context.binding().dims();
    long wanted = Math.min(scope.size() / ROWS_PER_SAMPLE, Sample.MOST_DRAWN);
    sample.draw(scope, dims, (int) Math.max(FEWEST_SAMPLES, wanted), loader);
    long batches = scope.size() / KeyBatch.SCAN_ROWS / SCOUTED_SHARE;
    boolean canScout = batches >= FEWEST_SCOUTED_BATCHES;
    killers.choose(dims, 1, FIRST_KILLERS);
    if (killers.jointYield() < (canScout ? LEAST_YIELD_TO_SCOUT : LEAST_YIELD)) {
      return false;
    }
    if (canScout && choosePivot(limit) < 1 - LEAST_LEFT_TO_SCOUT) {
      scout.strengthen(sample, scope, batches);
    }
    killers.choose(
        dims, limit, (int) Math.min(PrunerTile.MOST_KILLERS, scope.size() / ROWS_PER_KILLER));
    if (killers.jointYield() < LEAST_YIELD) {
      return false;
    }
    choosePivot(limit);
    tile.build(killers, dims, (int) limit);
    return true;
  }

  @Override
  public void sift(int worker, KeyBatch batch) {
    pivot.sift(worker, batch);
    if (batch.picked() > 0) {
      tile.sift(worker, batch);
    }
  }

  /** Returns the share of rows that the pivot drops. One dominator rules out no skyband row. */
  private double choosePivot(long limit) {
    int strongest = killers.strongest();
    double share = killers.yieldOf(strongest);
    if (limit > 1 || share < LEAST_PIVOT_YIELD) {
      pivot.turnOff();
      return 0;
    }
    pivot.set(killers.keys(), strongest * context.binding().dims(), share);
    return share;
  }
}
