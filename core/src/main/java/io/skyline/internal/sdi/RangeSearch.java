package io.skyline.internal.sdi;

import io.skyline.internal.key.Context;
import io.skyline.internal.runtime.Bits;
import io.skyline.internal.runtime.Phase;
import io.skyline.internal.runtime.RowOutput;
import io.skyline.internal.runtime.Scratch;
import io.skyline.internal.runtime.SearchKind;
import io.skyline.internal.scan.Candidates;
import io.skyline.internal.scan.PositionOutput;
import java.util.ArrayList;
import java.util.List;

/** SDI-RS: Algorithm 1 of the paper. */
public final class RangeSearch {
  private final Context context;
  private final SortedCandidates sorted;
  private final Frontier frontier = new Frontier();
  private final Bits skyline;
  private final IndexBlock block;
  private final StopLine stopLine = new StopLine();
  private final List<Window> windows = new ArrayList<>();
  private final ReadAheadMemory readAheadMemory;
  private int[] dimOrder = new int[0];
  private long[] distinctValues = new long[0];
  private long[] offsets = new long[0];
  private long[] row = new long[0];

  public RangeSearch(Context context) {
    this.context = context;
    sorted = new SortedCandidates(context);
    skyline = new Bits(context.workspace());
    block = new IndexBlock(context);
    readAheadMemory = new ReadAheadMemory(context);
  }

  /** Indexes the candidates and hands over the positions of their skyline. */
  public void search(Candidates candidates, DimensionSwitching switching, PositionOutput output) {
    context.meter().enter(Phase.INDEX);
    sorted.build(candidates);
    search(sorted, switching, output);
  }

  /**
   * Reads the bound table's stored indexes and hands over the row ids of its skyline. It returns
   * false, having done nothing, if their blocks are so large that duplicates should be collapsed.
   */
  public boolean searchStored(DimensionSwitching switching, RowOutput output) {
    StoredTuples tuples = new StoredTuples(context, readAheadMemory);
    if (tuples.hasOnlyLargeBlocks()) {
      return false;
    }
    context.meter().ran(SearchKind.STORED_INDEX);
    context.meter().ran(switching.kind());
    search(tuples, switching, output::accept);
    return true;
  }

  private void search(IndexedTuples tuples, DimensionSwitching switching, PositionOutput output) {
    start(tuples);
    for (int turn = 0; ; turn = (turn + 1) % tuples.dims()) {
      int dim = dimOrder[turn];
      boolean foundNewTuple;
      do {
        if (offsets[dim] == tuples.size() || stopLine.isPassed(offsets)) {
          return;
        }
        offsets[dim] = block.read(tuples, dim, offsets[dim], frontier, skyline);
        foundNewTuple = admitBlockSkyline(tuples, dim, output);
        context.meter().report(0, offsets[dimOrder[0]], tuples.size());
      } while (!switching.switchesAfter(foundNewTuple));
    }
  }

  /**
   * Tests the block's skyline against the window (Theorem 1), then adds what is left to it. A tuple
   * found in another dimension joins too: Algorithm 1 as printed omits that, and keeps tuples which
   * only it dominates.
   */
  private boolean admitBlockSkyline(IndexedTuples tuples, int dim, PositionOutput output) {
    Window window = windows.get(dim);
    boolean hasKnownTuple = false;
    Window blockSkyline = block.skyline();
    boolean foundNewTuple = false;
    for (long slot = 0; slot < blockSkyline.size(); slot++) {
      long tuple = blockSkyline.tuple(slot);
      blockSkyline.read(slot, row);
      boolean isKnown = frontier.hasPassed(row, dim);
      hasKnownTuple |= isKnown;
      if (!isKnown && !isDominatedIn(window)) {
        skyline.set(tuple);
        foundNewTuple = true;
        context.meter().stopLineUpdates += stopLine.offer(tuples, row) ? 1 : 0;
        output.accept(tuple, 0);
      }
    }
    for (long slot = 0; (hasKnownTuple || foundNewTuple) && slot < blockSkyline.size(); slot++) {
      if (skyline.get(blockSkyline.tuple(slot))) {
        blockSkyline.read(slot, row);
        window.add(row);
      }
    }
    return foundNewTuple;
  }

  private boolean isDominatedIn(Window window) {
    long dominator = window.findDominator(row);
    if (dominator > 0) {
      window.promote(dominator);
    }
    return dominator >= 0;
  }

  private void start(IndexedTuples tuples) {
    int dims = tuples.dims();
    orderByDistinctValues(tuples);
    context.meter().enter(Phase.SEARCH);
    frontier.clear(dims);
    skyline.reset(tuples.size());
    stopLine.clear(dims);
    offsets = Scratch.atLeast(offsets, dims);
    row = Scratch.atLeast(row, dims + 1);
    for (int dim = 0; dim < dims; dim++) {
      if (dim == windows.size()) {
        windows.add(new Window(context));
      }
      windows.get(dim).clear(dims);
      offsets[dim] = 0;
    }
  }

  /** Returns the dimension that is searched {@code turn}-th. */
  int dimensionAt(int turn) {
    return dimOrder[turn];
  }

  /** Indexes with more distinct values go first, because their blocks are smaller. */
  private void orderByDistinctValues(IndexedTuples tuples) {
    dimOrder = Scratch.atLeast(dimOrder, tuples.dims());
    distinctValues = Scratch.atLeast(distinctValues, tuples.dims());
    for (int dim = 0; dim < tuples.dims(); dim++) {
      context.workers().checkCancelled();
      distinctValues[dim] = tuples.distinctValues(dim);
      int at = dim;
      for (; at > 0 && distinctValues[dimOrder[at - 1]] < distinctValues[dim]; at--) {
        dimOrder[at] = dimOrder[at - 1];
      }
      dimOrder[at] = dim;
    }
  }
}
