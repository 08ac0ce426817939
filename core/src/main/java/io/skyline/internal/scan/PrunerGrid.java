package io.skyline.internal.scan;

import io.skyline.internal.bitmap.Bins;
import io.skyline.internal.bitmap.FloorSample;
import io.skyline.internal.key.Context;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.key.Keys;
import io.skyline.internal.key.Scope;
import io.skyline.internal.runtime.Scratch;
import io.skyline.internal.runtime.Task;
import io.skyline.internal.sort.Words;
import java.util.Arrays;

/**
 * Makes every row a pruner, for few criteria. All dimensions but one are binned into a grid, and
 * the last is the <em>height</em>. One pass finds the lowest height in each cell. A row is
 * dominated if a cell that is better in every binned dimension has a lower one.
 *
 * <p>For a skyband of K, the batches are dealt into K parts, and each cell keeps the highest of the
 * parts' lowest heights. A row above that has a dominator in every part.
 */
final class PrunerGrid {
  static final int MOST_DIMS = 4;

  /** By the number of dimensions: as many bins as keep the grid in the second-level cache. */
  private static final int[] BINS_BY_DIMS = {0, 0, 255, 255, 39};

  private static final int MOST_BINS = 256;
  private static final int SEGMENTS = 4096;
  private static final int BATCHES_PER_TASK = 4;

  private final Context context;
  private final Pivot pivot;
  private final Locator[] locators;
  private final FloorSample floors = new FloorSample();
  private final Task look = this::look;
  private Bins[] bins = new Bins[0];
  private Scope scope = new Scope();
  private int heightDim;
  private int parts;
  private int part;

  /** By cell: the height above which its rows are dropped. */
  private long[] bars = new long[0];

  /**
   * The cells along one axis. There is one more than there are bins, because a row's height is
   * noted one cell further along every axis, where all rows are strictly worse.
   */
  private int side;

  private int cells;

  /** What to add to a cell's index to go one further along every axis. */
  private int diagonal;

  PrunerGrid(Context context, Pivot pivot) {
    this.context = context;
    this.pivot = pivot;
    locators = new Locator[context.workers().threads()];
    Arrays.setAll(locators, worker -> new Locator());
  }

  /** Reads the whole scope, which has from 2 to {@link #MOST_DIMS} dimensions. */
  void learn(Sample sample, Scope scope, int limit) {
    this.scope = scope;
    parts = limit;
    heightDim = sample.mostVariedDim();
    side = BINS_BY_DIMS[sample.dims()] + 1;
    bins = Bins.atLeast(bins, sample.dims(), MOST_BINS);
    cells = 1;
    diagonal = 0;
    for (int dim = 0; dim < sample.dims(); dim++) {
      if (dim != heightDim) {
        chooseFloors(sample, dim);
        diagonal += cells;
        cells *= side;
      }
    }
    bars = Scratch.atLeast(bars, cells);
    Arrays.fill(bars, 0, cells, Long.MIN_VALUE);
    for (part = 0; part < parts; part++) {
      learnPart();
    }
  }

  /** Narrows the picks of a batch whose keys are packed, and packs them again. */
  void sift(int worker, KeyBatch batch) {
    int[] places = locators[worker].locate(batch);
    long[] all = bars;
    long[] heights = batch.keys(heightDim);
    int kept = 0;
    for (int k = 0, picked = batch.picked(); k < picked; k++) {
      long isAbove = Words.signOfLess(all[places[k]], heights[k]);
      places[kept] = k;
      kept += (int) (~isAbove >>> 63);
    }
    batch.keepPacked(places, kept);
  }

  private void chooseFloors(Sample sample, int dim) {
    floors.reset(sample.drawn());
    for (int place = 0; place < sample.drawn(); place++) {
      floors.set(place, sample.key(place, dim));
    }
    floors.teach(bins[dim], 0, side - 1, SEGMENTS);
  }

  private void learnPart() {
    for (Locator locator : locators) {
      locator.clear();
    }
    long batches = (scope.size() + batchRows() - 1) / batchRows();
    context.workers().run((batches - part + parts - 1) / parts, BATCHES_PER_TASK, look);
    long[] lowest = locators[0].lowest;
    spread(lowest);
    for (int cell = 0; cell < cells; cell++) {
      bars[cell] = Math.max(bars[cell], lowest[cell]);
    }
  }

  private int batchRows() {
    return context.tuning().taskRows(KeyBatch.SIFT_ROWS);
  }

  /** Notes a run of this part's batches. */
  private void look(int worker, long from, long to) {
    KeyBatch batch = context.batches().get(worker);
    for (long index = from; index < to; index++) {
      long first = (index * parts + part) * batchRows();
      int rows = (int) Math.min(batchRows(), scope.size() - first);
      scope.select(batch, context.binding().dims(), first, rows);
      pivot.readAndSift(worker, batch);
      if (batch.picked() > 0) {
        locators[worker].note(batch);
      }
    }
  }

  /**
   * Merges all threads' grids into one, and lets each height reach all cells that are further on.
   */
  private void spread(long[] lowest) {
    for (int worker = 1; worker < locators.length; worker++) {
      lower(lowest, 0, cells, locators[worker].lowest, 0);
    }
    for (int step = 1; step < cells; step *= side) {
      for (int block = 0; block < cells; block += step * side) {
        lower(lowest, block + step, block + step * side, lowest, -step);
      }
    }
  }

  private static void lower(long[] lowest, int from, int to, long[] others, int distance) {
    for (int cell = from; cell < to; cell++) {
      lowest[cell] = Words.lesser(lowest[cell], others[cell + distance]);
    }
  }

  /** One thread's arrays. */
  private final class Locator {
    private final int[] found = new int[KeyBatch.SIFT_ROWS];
    private final int[] cellByPick = new int[KeyBatch.SIFT_ROWS];
    long[] lowest = new long[0];

    void clear() {
      lowest = Scratch.atLeast(lowest, cells);
      Arrays.fill(lowest, 0, cells, Keys.WORST);
    }

    int[] locate(KeyBatch batch) {
      Arrays.fill(cellByPick, 0, batch.picked(), 0);
      for (int dim = 0; dim < batch.dims(); dim++) {
        if (dim != heightDim) {
          bins[dim].binAll(batch.keys(dim), 0, batch.picked(), found);
          addAxis(cellByPick, side, found, batch.picked());
        }
      }
      return cellByPick;
    }

    void note(KeyBatch batch) {
      int[] own = locate(batch);
      long[] heights = batch.keys(heightDim);
      long[] all = lowest;
      for (int k = 0, picked = batch.picked(), further = diagonal; k < picked; k++) {
        all[own[k] + further] = Words.lesser(all[own[k] + further], heights[k]);
      }
    }

    private static void addAxis(int[] cellByPick, int side, int[] binByPick, int picked) {
      for (int k = 0; k < picked; k++) {
        cellByPick[k] = cellByPick[k] * side + binByPick[k];
      }
    }
  }
}
