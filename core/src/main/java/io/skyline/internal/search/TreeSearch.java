package io.skyline.internal.search;

import io.skyline.Memory;
import io.skyline.internal.key.Context;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.runtime.Bits;
import io.skyline.internal.runtime.PerWorker;
import io.skyline.internal.runtime.Phase;
import io.skyline.internal.runtime.SearchKind;
import io.skyline.internal.runtime.Task;
import io.skyline.internal.runtime.Tuning;
import io.skyline.internal.scan.Candidates;
import io.skyline.internal.scan.Duplicates;
import io.skyline.internal.scan.PositionOutput;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Cuts space into small {@link Leaves}, gives each a tile with bins of its own, and tries it on the
 * rows that its best corner covers. Such bins are as fine as the rows are dense, so it serves where
 * the bins of {@link BitmapSearch} are too coarse, as on a front of few dimensions.
 */
final class TreeSearch implements Search {
  private static final int REGIONS_PER_SIFT_TRIAL = 8;

  private final Context context;
  private final Bits settled;
  private final Regions regions;
  private final Leaves leaves;
  private final PerWorker<Tools> tools;
  private final Task cut = this::cut;
  private final Task walk = this::walk;
  private final AtomicLong tests = new AtomicLong();
  private int dims;
  private long limit;
  private long waveStart;

  /** Whether sifting paid in the latest region, which the next resembles. It is only a hint. */
  private volatile boolean siftingPays;

  private record Tools(LeafTile tile, RegionCutter cutter, LeafWalker walker) {}

  /** Creates a search that does not hand over the candidates marked in {@code settled}. */
  TreeSearch(Context context, Duplicates duplicates, Bits settled) {
    this.context = context;
    this.settled = settled;
    regions = new Regions(context);
    Leaves allLeaves = new Leaves(context);
    leaves = allLeaves;
    tools =
        new PerWorker<>(context.workers(), () -> newTools(context.tuning(), duplicates, allLeaves));
  }

  private static Tools newTools(Tuning tuning, Duplicates duplicates, Leaves leaves) {
    LeafTile tile = new LeafTile(duplicates);
    return new Tools(
        tile, new RegionCutter(tuning, tile), new LeafWalker(leaves, tile, tuning.mostLeafRows));
  }

  @Override
  public SearchKind kind() {
    return SearchKind.TREE;
  }

  @Override
  public boolean run(Candidates candidates, long limit, PositionOutput output) {
    this.limit = limit;
    dims = candidates.dims();
    tests.set(0);
    siftingPays = true;
    context.meter().enter(Phase.INDEX);
    regions.build(candidates);
    leaves.reset(dims, candidates.size());
    context.workers().run(regions.count(), 1, cut);
    listLeaves();
    context.meter().enter(Phase.SEARCH);
    walkInWaves(output);
    return true;
  }

  /** A region's leaves take the place of its first rows. Their sizes are noted at their offsets. */
  private void cut(int worker, long region, long unusedEnd) {
    RegionCutter cutter = tools.get(worker).cutter();
    KeyBatch rows = cutter.rows();
    long end = regions.end(region);
    long written = regions.start(region);
    int mostRows = context.tuning().mostRegionRows;
    for (long offset = written; offset < end; offset += mostRows) {
      context.workers().checkCancelled();
      regions.read(offset, (int) Math.min(mostRows, end - offset), rows);
      if (siftingPays || region % REGIONS_PER_SIFT_TRIAL == 0) {
        siftingPays = cutter.sift(limit);
      }
      cutter.cut(regions.nextDim(region), limit);
      for (int from = 0, to; from < rows.picked(); from = to) {
        to = cutter.leafEnd(from);
        leaves.write(worker, written, rows, from, to);
        regions.note(written, to - from);
        written += to - from;
      }
    }
    if (written < end) {
      regions.note(written, 0);
    }
    tests.addAndGet(tools.get(worker).tile().takeTests());
  }

  private void listLeaves() {
    for (long region = 0; region < regions.count(); region++) {
      long offset = regions.start(region);
      for (;
          offset < regions.end(region) && regions.noted(offset) > 0;
          offset += regions.noted(offset)) {
        leaves.add(offset, regions.noted(offset));
      }
    }
    leaves.seal();
  }

  /** No later region has a dominator, so the verdicts of whole regions are final after a wave. */
  private void walkInWaves(PositionOutput output) {
    waveStart = 0;
    for (long region = 0; region < regions.count(); region++) {
      long waveEnd = leaves.firstFrom(regions.end(region));
      if (waveEnd - waveStart >= context.tuning().treeWaveLeaves || waveEnd == leaves.count()) {
        context.workers().run(waveEnd - waveStart, 1, walk);
        context.meter().dominanceTests += tests.getAndSet(0);
        for (; waveStart < waveEnd; waveStart++) {
          handOver(waveStart, output);
        }
        context.meter().report(0, regions.end(region), regions.end(regions.count() - 1));
      }
    }
  }

  private void walk(int worker, long leafInWave, long unusedEnd) {
    tools.get(worker).walker().walk(waveStart + leafInWave, dims, limit);
    tests.addAndGet(tools.get(worker).tile().takeTests());
  }

  private void handOver(long leaf, PositionOutput output) {
    Memory rows = leaves.rows();
    long positionsAt = leaves.positionsAt(leaf);
    long dominatorsAt = leaves.dominatorsAt(leaf);
    for (int row = 0, size = leaves.size(leaf); row < size; row++) {
      long dominators = rows.get(dominatorsAt + row);
      if (dominators < limit && !settled.get(rows.get(positionsAt + row))) {
        output.accept(rows.get(positionsAt + row), dominators);
      }
    }
  }
}
