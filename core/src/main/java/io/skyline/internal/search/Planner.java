package io.skyline.internal.search;

import io.skyline.Algorithm;
import io.skyline.Query;
import io.skyline.Ranking;
import io.skyline.internal.bitmap.KernelChoice;
import io.skyline.internal.key.Context;
import io.skyline.internal.key.Scope;
import io.skyline.internal.key.StoredIndex;
import io.skyline.internal.runtime.Bits;
import io.skyline.internal.runtime.Phase;
import io.skyline.internal.runtime.RowOutput;
import io.skyline.internal.runtime.Tuning;
import io.skyline.internal.scan.Candidates;
import io.skyline.internal.scan.Duplicates;
import io.skyline.internal.scan.PositionOutput;
import org.jspecify.annotations.Nullable;

/**
 * Chooses how to search, from the engine's algorithm, the {@link Tuning} and what can be measured
 * of the rows. It makes each search on first use, so that a small job loads few classes.
 */
public final class Planner {
  /** About what a sweep for layers takes in three dimensions: keys, sorted lists and staircases. */
  private static final int SWEEP_WORDS_PER_ROW = 18;

  private final Context context;
  private final Tuning tuning;
  private final Algorithm algorithm;
  private final KernelChoice kernels;
  private final Duplicates duplicates;

  /** The candidates that the bitmaps have handed over, which the tree must not repeat. */
  private final Bits settled;

  private @Nullable SweepOrder sweepOrder;
  private @Nullable TreeTrial treeTrial;
  private @Nullable LayerTrial layerTrial;
  private @Nullable GroupTrial groupTrial;
  private @Nullable Search batch;
  private @Nullable Search sweep;
  private @Nullable Search bitmaps;
  private @Nullable Search tree;
  private @Nullable PaperSearch paper;

  public Planner(
      Context context, Algorithm algorithm, KernelChoice kernels, Duplicates duplicates) {
    this.context = context;
    this.tuning = context.tuning();
    this.algorithm = algorithm;
    this.kernels = kernels;
    this.duplicates = duplicates;
    settled = new Bits(context.workspace());
  }

  /**
   * Returns whether the skyline of so few rows is found in one batch, without loading candidates.
   */
  public boolean searchesInBatch(long rows) {
    return isTuned(1)
        && rows <= tuning.mostBatchRows
        && context.binding().query().epsilons().isEmpty();
  }

  /** Returns whether to try the prefilter on this many rows. */
  public boolean prefilters(long rows, long limit) {
    return isTuned(limit) && rows >= tuning.fewestPrefilterRows;
  }

  /** Returns whether to collapse equal candidates. A sweep takes all-equal ones as they are. */
  public boolean collapses(Candidates candidates, long limit) {
    boolean allEqual = limit == 1 && isTuned(limit) && candidates.varyingDims() == 0;
    return !allEqual && duplicates.areCommon(candidates);
  }

  /** Returns whether rows that vary in so many dimensions get all their layers from one sweep. */
  public boolean sweepsLayers(int dims) {
    return dims <= SweepOrder.MOST_DIMS;
  }

  /**
   * Returns whether to collapse equal candidates before all get their layers. A sweep over few rows
   * is as fast without.
   */
  public boolean collapsesForLayers(Candidates candidates) {
    boolean isShortSweep =
        candidates.size() <= tuning.mostBatchRows && sweepsLayers(candidates.varyingDims());
    return !isShortSweep && duplicates.areCommon(candidates);
  }

  /**
   * Returns whether to rank all rows that are left at once, and not peel a further skyline off
   * them.
   *
   * @param done the layers that have been peeled
   * @param left about how many more it would take
   * @param rows how many rows a peel reads
   */
  public boolean ranksAtOnce(long done, long left, long rows) {
    int dims = context.binding().dims();
    if (sweepsLayers(dims)) {
      return isLongSweep(dims, rows)
          ? done + left >= tuning.fewestLongSweptLayers
          : left >= tuning.fewestSweptLayers;
    }
    // The first layers are the thinnest, and must not send wide rows to the tree.
    long trialPeels = dims < tuning.mostPeelExponent ? 1 : 2L * dims;
    return done >= trialPeels && done + left > 1L << (2 * Math.min(dims, tuning.mostPeelExponent));
  }

  /** Returns whether a sample shows so large a first layer that a peel should take it off. */
  public boolean isNearlyOneLayer(Scope scope) {
    return context.binding().dims() == SweepOrder.MOST_DIMS
        && scope.size() > tuning.mostBatchRows
        && layerTrial().undominatedShare(scope) >= tuning.leastPeeledShare;
  }

  /** Returns whether to search small groups in a copy of the table that takes this many words. */
  public boolean copiesGroups(Scope scope, long words) {
    return scope.size() == context.binding().rowCount()
        && !context.binding().testsRows()
        && words >= tuning.fewestCopiedGroupWords
        && words <= tuning.mostCopiedGroupWords
        && context.workspace().hasAmpleRoom(words)
        && groupTrial().mostAreSmallAndScattered(scope.size());
  }

  /** Returns whether to read stored indexes. The baselines, which stand for no index, never do. */
  public boolean usesStoredIndexes() {
    return (isTuned(1) || isRangeSearch())
        && context.binding().query().ranking() == Ranking.SKYLINE
        && StoredIndex.canServe(context.binding());
  }

  /** Runs Algorithm 1 on stored indexes, or returns false if it is not asked for or cannot. */
  public boolean runPaperOnStoredIndexes(RowOutput output) {
    Query query = context.binding().query();
    return isRangeSearch()
        && !query.isDistinct()
        && query.groups().isEmpty()
        && paper().runOnStoredIndexes(output);
  }

  /** Hands over the position of each candidate with fewer than {@code limit} dominators. */
  public void search(Candidates candidates, long limit, PositionOutput output) {
    context.meter().enter(Phase.SEARCH);
    Search search = choose(candidates, limit);
    context.meter().ran(search.kind());
    if (!search.run(candidates, limit, output)) {
      context.meter().ran(tree().kind());
      tree().run(candidates, limit, output);
    }
  }

  /** Returns the one order that the sweeps for a skyline and for layers share. */
  public SweepOrder sweepOrder() {
    if (sweepOrder == null) {
      sweepOrder = new SweepOrder(context);
    }
    return sweepOrder;
  }

  /** A peel loads only what the prefilter leaves, but a sweep for layers loads every row. */
  private boolean isLongSweep(int dims, long rows) {
    return dims == SweepOrder.MOST_DIMS
        && (rows >= tuning.fewestLongSweepRows
            || !context.workspace().hasAmpleRoom(rows * SWEEP_WORDS_PER_ROW));
  }

  private Search choose(Candidates candidates, long limit) {
    if (!isTuned(limit)) {
      return paper();
    }
    if (limit == 1 && candidates.size() <= tuning.mostBatchRows) {
      return batch();
    }
    if (limit == 1 && candidates.varyingDims() <= tuning.mostSweepDims) {
      return sweep();
    }
    settled.reset(candidates.size());
    return suitsTree(candidates) ? tree() : bitmaps();
  }

  /**
   * The bitmaps' work for a row grows with the number of rows, and the tree's with their dimension.
   */
  private boolean suitsTree(Candidates candidates) {
    if (candidates.size() < tuning.fewestBitmapRows || candidates.dims() > ProbeLayout.MOST_DIMS) {
      return true;
    }
    int dims = candidates.varyingDims();
    double mostReach =
        dims <= tuning.mostNarrowDims ? tuning.mostTreeReach : tuning.mostWideTreeReach;
    return dims <= tuning.mostTreeDims
        || (candidates.size() >= tuning.fewestTrialRows
            && treeTrial().reach(candidates) <= mostReach);
  }

  /** The paper's algorithms do not count dominators, so a skyband always takes the tuned path. */
  private boolean isTuned(long limit) {
    return algorithm == Algorithm.AUTO || limit > 1;
  }

  private boolean isRangeSearch() {
    return algorithm == Algorithm.SDI_BFS || algorithm == Algorithm.SDI_DFS;
  }

  private Search batch() {
    if (batch == null) {
      batch = new BatchSearch(context);
    }
    return batch;
  }

  private Search sweep() {
    if (sweep == null) {
      sweep = new Sweep(context, sweepOrder());
    }
    return sweep;
  }

  private Search bitmaps() {
    if (bitmaps == null) {
      bitmaps = new BitmapSearch(context, kernels, duplicates, settled);
    }
    return bitmaps;
  }

  private Search tree() {
    if (tree == null) {
      tree = new TreeSearch(context, duplicates, settled);
    }
    return tree;
  }

  private TreeTrial treeTrial() {
    if (treeTrial == null) {
      treeTrial = new TreeTrial();
    }
    return treeTrial;
  }

  private LayerTrial layerTrial() {
    if (layerTrial == null) {
      layerTrial = new LayerTrial(context);
    }
    return layerTrial;
  }

  private GroupTrial groupTrial() {
    if (groupTrial == null) {
      groupTrial = new GroupTrial(context);
    }
    return groupTrial;
  }

  private PaperSearch paper() {
    if (paper == null) {
      paper = new PaperSearch(context, algorithm);
    }
    return paper;
  }
}
