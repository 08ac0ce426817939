package io.skyline.internal.runtime;

/**
 * The thresholds that decide which path a query takes. None of them changes a result, so a test
 * shrinks them until a small input reaches every path. An engine only reads them.
 */
public final class Tuning {
  /** Up to here one bitmap tile holds all rows. Its work is quadratic, so indexes win beyond. */
  public int mostBatchRows = 2048;

  /** Up to here comparing all pairs is faster than binning. At most 63. */
  public int mostUnbinnedRows = 24;

  /**
   * A copy of a table for its small groups pays from this many words on, which outgrow the cache.
   */
  public int fewestCopiedGroupWords = 1 << 19;

  /** A larger copy is not made, since it saves only time. */
  public int mostCopiedGroupWords = 1 << 26;

  /** That copy is cut into parts of about this many rows, which stay in the second-level cache. */
  public int groupPartRows = 4096;

  /** Fewer rows cannot repay a sample. At least 256. */
  public int fewestPrefilterRows = 2049;

  /** Ranking a sampled row costs about as much as sifting five, so this adds a third at most. */
  public int rowsPerSample = 16;

  /** Choosing pruners is quadratic in their number, which a small scope cannot repay. */
  public int rowsPerPruner = 128;

  /** Sifting a row costs about a fifth of searching it, so a smaller yield does not pay. */
  public double leastYield = 0.2;

  /** The pivot costs about this share of what the pruners' tile does. */
  public double leastPivotYield = 0.25;

  /** The search for stronger pruners reads one batch in this many. */
  public int batchesPerSearched = 12;

  /** A wide candidate costs more to search, so a longer search for pruners pays for itself. */
  public int batchesPerLongSearched = 5;

  /** If the sample's own pruners drop this share, too few rows are left for a longer search. */
  public double mostYieldBeforeLongSearch = 0.95;

  /** Fewer batches hold little more than the sample did. */
  public int fewestSearchedBatches = 4;

  /** Pruners that were searched for drop several times as many rows as a weak sample's. */
  public double leastYieldToSearch = 0.04;

  /** When the pivot alone leaves less than this, what is left costs less than that search. */
  public double leastLeftToSearch = 0.002;

  /** A grid has some 65,000 cells to clear and merge, which fewer rows do not repay. */
  public int fewestGridRows = 1 << 17;

  /** A skyband of K learns K grids, each from a part of the rows. Smaller parts drop too few. */
  public int fewestGridPartRows = 1 << 14;

  /** A grid drops only rows that are worse in every dimension, which is rare among fewer values. */
  public int fewestGridValues = 32;

  /** A grid takes a pass of its own, which does not pay when the pruners alone drop this share. */
  public double mostYieldBeforeGrid = 0.9;

  /** With up to this many criteria that vary, a sweep is O(n log n) on any data. At most 3. */
  public int mostSweepDims = 3;

  /** For fewer candidates, clearing one bitmap tile costs more than a tree takes to count. */
  public int fewestBitmapRows = 256;

  /** In up to this many dimensions, few leaves of the tree reach a row, whatever the shape. */
  public int mostTreeDims = 5;

  /** In more dimensions, the tree wins if at most this many cells of a sample reach a row. */
  public double mostTreeReach = 2.9;

  /**
   * Beyond this many dimensions a probe of the tree costs more, and the bitmaps have few false
   * hits.
   */
  public int mostNarrowDims = 8;

  /** So wider rows go to the tree only if they lie along little more than a line. */
  public double mostWideTreeReach = 1.3;

  /** Measuring that reach on a sample takes about as long as searching a thousand rows. */
  public int fewestTrialRows = 1 << 13;

  /**
   * Once the bitmaps have let through this many false hits for each row that a tree would visit,
   * the rows are too close together for global bins, and the tree takes over.
   */
  public double falseHitsPerTreeVisit = 1;

  /** Many rows in few dimensions lie close together, so from here on bins are twice as fine. */
  public int fewestFineBinRows = 1 << 16;

  /** A tile takes as many rows as the kernel's bitmaps hold, unless this is fewer. */
  public int mostTileRows = Integer.MAX_VALUE;

  /** A further walk builds its dimension's tiles again, which this many candidates outweigh. */
  public int fewestWalkProbes = 1 << 14;

  /** With its keys, a region of this many rows stays in the second-level cache while it is cut. */
  public int mostRegionRows = 8192;

  /** One line of a bitmap. Larger leaves meet fewer rows, but each costs more. */
  public int mostLeafRows = 512;

  /**
   * Dropping the rows that their own leaf dominates costs an extra tile for each leaf. It pays if
   * it drops more than this share.
   */
  public double leastThinningYield = 0.25;

  /** Sifting a region by its strongest rows costs about this share of what thinning it does. */
  public double leastRegionSieveYield = 0.1;

  /** The tree hands over its rows after each wave of this many leaves, so output is progressive. */
  public int treeWaveLeaves = 128;

  /** One sweep that ranks all rows costs about as much as peeling this many layers. */
  public int fewestSweptLayers = 16;

  /** From here on, the prefilter makes a peel in three dimensions far cheaper than that. */
  public int fewestLongSweepRows = 1 << 17;

  /** A sweep over so many rows costs about as much as peeling this many layers. */
  public int fewestLongSweptLayers = 64;

  /** A sweep in two dimensions keeps this many layers on the heap, where it searches fastest. */
  public int mostHeapLayers = 8192;

  /**
   * A sweep in three keeps a table for this many layers, each with 1 KB of heap and 1 KB of working
   * memory at most.
   */
  public int mostBinnedLayers = 512;

  /** In three dimensions, peeling a first layer pays if this share of a sample is undominated. */
  public double leastPeeledShare = 0.99;

  /**
   * Ranking all rows at once costs about as much as peeling 4^d layers. The exponent stops here,
   * because wider rows that still form so many layers are correlated, and rank quickly.
   */
  public int mostPeelExponent = 4;

  /**
   * A stored entry costs a scattered read of a row, some fifty times a scanned one. Giving up on
   * the indexes after one entry for this many rows wastes a fraction of the scan that follows.
   */
  public int rowsPerStoredEntry = 256;

  /** This many stored entries take about a millisecond, so even a small table may read them. */
  public int freeStoredEntries = 8192;

  /**
   * The paper's search reads ahead in stored indexes, into at most this many words. The longer a
   * stretch, the closer together its rows lie in the file.
   */
  public int mostReadAheadWords = 1 << 22;

  /** Each parallel loop has a task size that repays waking a thread. This divides them all. */
  public int taskDivisor = 1;

  /**
   * Removing a row of a dynamic skyline tests each of its wards, and so this bounds that time. A
   * point in the reserve costs more to add and to remove than a ward does.
   */
  public int mostWards = 256;

  /** Returns the rows in one task of a loop whose usual task has this many. */
  public int taskRows(int usual) {
    return Math.max(1, usual / taskDivisor);
  }
}
