package io.skyline.internal.search;

import io.skyline.Memory;
import io.skyline.internal.bitmap.BitmapKernel;
import io.skyline.internal.bitmap.KernelChoice;
import io.skyline.internal.key.Context;
import io.skyline.internal.runtime.Bits;
import io.skyline.internal.runtime.PerWorker;
import io.skyline.internal.runtime.Phase;
import io.skyline.internal.runtime.Scratch;
import io.skyline.internal.runtime.SearchKind;
import io.skyline.internal.runtime.Task;
import io.skyline.internal.scan.Candidates;
import io.skyline.internal.scan.Duplicates;
import io.skyline.internal.scan.PositionOutput;
import io.skyline.internal.sort.Pairs;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The descendant of the paper's range search. Each candidate is decided in its home dimension,
 * against the rows before it there that are not known to be dominated (Theorem 1).
 *
 * <p>A {@link Walk} goes along one index, a {@link WindowTile} at a time, and tries all its
 * undecided candidates on each tile, so no tile is built twice or kept. All walks advance in
 * doubling stripes of slabs, which is breadth-first switching: what one walk rules out stays out of
 * the others' later tiles. That is only a hint, so threads share it without locks.
 */
final class BitmapSearch implements Search {
  private static final int WALKS_PER_THREAD = 4;

  /** The tree costs about 2^d false hits a candidate, up to this d, and little more beyond. */
  private static final int MOST_TREE_COST_DIMS = 8;

  private static final int CHUNK_PROBES = 128;

  private final Context context;
  private final KernelChoice kernels;
  private final RankCodes codes;
  private final ProbeLayout layout = new ProbeLayout();
  private final BucketedIndexes indexes;
  private final Bits dominated;
  private final Bits settled;

  /** The positions of the selected candidates, each with its number of dominators. */
  private final Pairs found;

  private final PerWorker<Walker> walkers;
  private final List<Walk> walks = new ArrayList<>();
  private final Task advance = this::advance;
  private final AtomicLong falseHitsLeft = new AtomicLong();
  private final AtomicLong tests = new AtomicLong();
  private final AtomicLong decided = new AtomicLong();
  private Candidates candidates;
  private BitmapKernel kernel;
  private long limit;
  private int walkCount;
  private int stripeEnd;

  /** Creates a search that marks in {@code settled} the candidates it has handed over. */
  BitmapSearch(Context context, KernelChoice kernels, Duplicates duplicates, Bits settled) {
    this.context = context;
    this.kernels = kernels;
    this.settled = settled;
    kernel = kernels.own();
    codes = new RankCodes(context);
    indexes = new BucketedIndexes(context, codes, layout);
    dominated = new Bits(context.workspace());
    found = context.newPairs();
    candidates = new Candidates(context.workspace());
    walkers =
        new PerWorker<>(
            context.workers(),
            () ->
                new Walker(
                    new WindowTile(
                        kernel.tileWords(),
                        context.tuning().mostTileRows,
                        codes,
                        layout,
                        duplicates)));
  }

  @Override
  public SearchKind kind() {
    return SearchKind.BITMAP;
  }

  /** Gives up when false hits have cost more than a tree would. */
  @Override
  public boolean run(Candidates candidates, long limit, PositionOutput output) {
    this.candidates = candidates;
    this.limit = limit;
    context.meter().enter(Phase.INDEX);
    codes.compute(candidates);
    layout.fit(candidates.dims(), candidates.size() >= context.tuning().fewestFineBinRows);
    indexes.build(candidates.size(), candidates.dims(), limit == 1);
    context.meter().enter(Phase.SEARCH);
    dominated.reset(candidates.size());
    openWalks();
    long treeVisits = candidates.size() << Math.min(candidates.dims(), MOST_TREE_COST_DIMS);
    falseHitsLeft.set((long) (context.tuning().falseHitsPerTreeVisit * (double) treeVisits));
    kernel = kernels.forSearch(candidates.size() * candidates.dims());
    context.meter().usedKernel |= kernel == kernels.own();
    tests.set(0);
    decided.set(0);
    for (stripeEnd = 1; stripeEnd <= Buckets.SLABS; stripeEnd *= 2) {
      context.workers().run(walkCount, 1, advance);
      context.meter().dominanceTests += tests.getAndSet(0);
      handOver(output);
    }
    return falseHitsLeft.get() >= 0;
  }

  private void openWalks() {
    long probes = indexes.probeStart(candidates.dims());
    int threads = context.workers().threads();
    long share = threads == 1 ? probes : probes / threads / WALKS_PER_THREAD;
    found.reset(probes);
    walkCount = 0;
    for (int dim = 0; dim < candidates.dims(); dim++) {
      long first = indexes.probeStart(dim);
      long count = indexes.probeStart(dim + 1) - first;
      long parts = (count - 1) / Math.max(context.tuning().fewestWalkProbes, share) + 1;
      for (long part = 0; count > 0 && part < parts; part++) {
        if (walkCount == walks.size()) {
          walks.add(new Walk());
        }
        Walk walk = walks.get(walkCount++);
        walk.dim = dim;
        walk.cursor = indexes.slabStart(dim, 0);
        walk.first = first + count * part / parts;
        walk.openEnd = first + count * (part + 1) / parts;
        walk.foundEnd = walk.first;
        walk.handedEnd = walk.first;
      }
    }
  }

  private void advance(int worker, long walkNumber, long unusedEnd) {
    Walk walk = walks.get((int) walkNumber);
    long stripeLimit = indexes.slabStart(walk.dim, stripeEnd);
    while (walk.openEnd > walk.first && walk.cursor < stripeLimit && falseHitsLeft.get() >= 0) {
      long open = walk.openEnd;
      walkers.get(worker).walkOneTile(walk);
      context.meter().report(worker, decided.addAndGet(open - walk.openEnd), found.size());
    }
  }

  private void handOver(PositionOutput output) {
    for (int i = 0; i < walkCount; i++) {
      for (Walk walk = walks.get(i); walk.handedEnd < walk.foundEnd; walk.handedEnd++) {
        settled.set(found.item(walk.handedEnd));
        output.accept(found.item(walk.handedEnd), found.key(walk.handedEnd));
      }
    }
  }

  /** A share of the candidates that have one home, and how far along that index they have come. */
  private static final class Walk {
    int dim;

    /** The offset of the index where the next tile starts. */
    long cursor;

    /** Where its share starts. It has the same range in the list of probes and in {@code found}. */
    long first;

    /** The end of its undecided probes, which are kept together from {@code first} on. */
    long openEnd;

    /** The end of its selected candidates in {@code found}. */
    long foundEnd;

    /** The end of those that have been handed over. */
    long handedEnd;
  }

  /** One thread's tile and chunk of probes. */
  private final class Walker {
    private final WindowTile tile;
    private final int[] reachable = new int[CHUNK_PROBES];
    private long[] chunk = new long[0];

    Walker(WindowTile tile) {
      this.tile = tile;
    }

    void walkOneTile(Walk walk) {
      Pairs entries = indexes.entries();
      long end = indexes.slabStart(walk.dim, Buckets.SLABS);
      long slab = entries.key(walk.cursor);
      walk.cursor = tile.fill(candidates, entries, walk.cursor, end, dominated);
      long nextSlab = walk.cursor < end ? entries.key(walk.cursor) : Buckets.SLABS;
      int size = layout.size();
      chunk = Scratch.atLeast(chunk, CHUNK_PROBES * size);
      Memory probes = indexes.probes();
      long keptEnd = walk.first;
      for (long first = walk.first;
          first < walk.openEnd && tile.falseHits() <= falseHitsLeft.get();
          first += CHUNK_PROBES) {
        context.workers().checkCancelled();
        int count = (int) Math.min(CHUNK_PROBES, walk.openEnd - first);
        probes.read(first * size, chunk, 0, count * size);
        boolean changed = countDominators(count, size) || nextSlab > slab;
        int kept = changed ? settle(walk, count, size, nextSlab << Buckets.SLAB_SHIFT) : count;
        if (changed || keptEnd != first) {
          probes.write(keptEnd * size, chunk, 0, kept * size);
        }
        keptEnd += kept;
      }
      walk.openEnd = keptEnd;
      falseHitsLeft.addAndGet(-tile.falseHits());
      tests.addAndGet(tile.tests());
    }

    /** Counts the tile's dominators into the probes, and returns whether there were any. */
    private boolean countDominators(int count, int size) {
      long[] probes = chunk;
      long added = 0;
      int reached = tile.listReachable(probes, count, size, reachable);
      for (int i = 0; i < reached; i++) {
        int state = reachable[i] + ProbeLayout.STATE;
        long known = probes[state] >>> ProbeLayout.HOME_CODE_BITS;
        long more = tile.countDominators(kernel, probes, reachable[i], limit - known);
        probes[state] += more << ProbeLayout.HOME_CODE_BITS;
        added |= more;
      }
      return added != 0;
    }

    /** Moves the probes that stay undecided to the front, and returns their number. */
    private int settle(Walk walk, int count, int size, long nextCode) {
      long[] probes = chunk;
      int kept = 0;
      for (int i = 0; i < count; i++) {
        long state = probes[i * size + ProbeLayout.STATE];
        long dominators = state >>> ProbeLayout.HOME_CODE_BITS;
        if (dominators >= limit) {
          dominated.set(probes[i * size + ProbeLayout.POSITION]);
        } else if ((state & 0xFF) < nextCode) {
          found.set(walk.foundEnd++, probes[i * size + ProbeLayout.POSITION], dominators);
        } else {
          reachable[kept++] = i * size;
        }
      }
      for (int word = 0; kept < count && word < size; word++) {
        for (int i = 0; i < kept; i++) {
          probes[i * size + word] = probes[reachable[i] + word];
        }
      }
      return kept;
    }
  }
}
