package io.skyline.internal.search;

import io.skyline.Memory;
import io.skyline.internal.key.Context;
import io.skyline.internal.runtime.Bits;
import io.skyline.internal.runtime.Output;
import io.skyline.internal.runtime.PerWorker;
import io.skyline.internal.runtime.Phase;
import io.skyline.internal.runtime.Scratch;
import io.skyline.internal.runtime.Task;
import io.skyline.internal.scan.Candidates;
import io.skyline.internal.scan.Duplicates;
import io.skyline.internal.sort.Pairs;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The tuned range search. Each candidate is decided in its home dimension, against the rows before
 * it there that are not known to be dominated (Theorem 1).
 *
 * <p>A {@link Lane} walks one index, a {@link WindowTile} at a time, and tries all its undecided
 * candidates on each tile, so no tile is built twice or kept. All lanes advance in growing stripes
 * of slabs, which is breadth-first switching: what one lane rules out stays out of the others'
 * later tiles. That is only a hint, so threads share it without locks.
 */
final class BitmapSearch {

  private static final int LANES_PER_THREAD = 4;

  /** A further lane builds its dimension's tiles again, which this many candidates outweigh. */
  private static final long FEWEST_LANE_TICKETS = 1 << 14;

  private static final int CHUNK_TICKETS = 128;

  private final Context context;
  private final RankCodes codes;
  private final ProbeLayout layout = new ProbeLayout();
  private final BucketedIndexes fronts;
  private final Bits dominated;
  private final Bits settled;
  private final Pairs found;
  private final PerWorker<Walker> walkers;
  private final List<Lane> lanes = new ArrayList<>();
  private final Task advance = this::advance;
  private final AtomicLong falseHitsLeft = new AtomicLong();
  private final AtomicLong tests = new AtomicLong();
  private final AtomicLong decided = new AtomicLong();
  private Candidates candidates;
  private long limit;
  private int laneCount;
  private int stripeEnd;

  /** Creates a search that marks in {@code settled} the candidates it has handed over. */
  BitmapSearch(Context context, Duplicates duplicates, Bits settled) {
    this.context = context;
    this.settled = settled;
    codes = new RankCodes(context);
    fronts = new BucketedIndexes(context, codes, layout);
    dominated = new Bits(context.workspace());
    found = context.newIndex();
    candidates = new Candidates(context.workspace());
    walkers =
        new PerWorker<>(
            context.workers(),
            () -> new Walker(new WindowTile(context.kernel(), codes, layout, duplicates)));
  }

  /** Returns false if it gave up, having met more false hits than the budget. */
  boolean search(Candidates candidates, long limit, long falseHitBudget, Output output) {
    this.candidates = candidates;
    this.limit = limit;
    context.meter().enter(Phase.INDEX);
    codes.compute(candidates);
    layout.fit(candidates.dims(), candidates.size());
    fronts.build(candidates.size(), candidates.dims(), limit == 1);
    context.meter().enter(Phase.SEARCH);
    dominated.reset(candidates.size());
    openLanes();
    falseHitsLeft.set(falseHitBudget);
    tests.set(0);
    decided.set(0);
    for (stripeEnd = 1; stripeEnd <= Buckets.SLABS; stripeEnd *= 2) {
      context.workers().run(laneCount, 1, advance);
      context.meter().dominanceTests += tests.getAndSet(0);
      handOver(output);
    }
    return falseHitsLeft.get() >= 0;
  }

  private void openLanes() {
    long tickets = fronts.ticketStart(candidates.dims());
    int threads = context.workers().threads();
    long share = threads == 1 ? tickets : tickets / threads / LANES_PER_THREAD;
    found.reset(tickets);
    laneCount = 0;
    for (int dim = 0; dim < candidates.dims(); dim++) {
      long first = fronts.ticketStart(dim);
      long count = fronts.ticketStart(dim + 1) - first;
      long parts = (count - 1) / Math.max(FEWEST_LANE_TICKETS, share) + 1;
      for (long part = 0; count > 0 && part < parts; part++) {
        if (laneCount == lanes.size()) {
          lanes.add(new Lane());
        }
        Lane lane = lanes.get(laneCount++);
        lane.dim = dim;
        lane.cursor = fronts.slabStart(dim, 0);
        lane.first = first + count * part / parts;
        lane.openEnd = first + count * (part + 1) / parts;
        lane.foundEnd = lane.first;
        lane.handedEnd = lane.first;
      }
    }
  }

  private void advance(int worker, long laneNumber, long unusedEnd) {
    Lane lane = lanes.get((int) laneNumber);
    long stripeLimit = fronts.slabStart(lane.dim, stripeEnd);
    while (lane.openEnd > lane.first && lane.cursor < stripeLimit && falseHitsLeft.get() >= 0) {
      long open = lane.openEnd;
      walkers.get(worker).walkOneTile(lane);
      context.meter().report(worker, decided.addAndGet(open - lane.openEnd), found.size());
    }
  }

  private void handOver(Output output) {
    for (int i = 0; i < laneCount; i++) {
      for (Lane lane = lanes.get(i); lane.handedEnd < lane.foundEnd; lane.handedEnd++) {
        settled.set(found.id(lane.handedEnd));
        output.accept(found.id(lane.handedEnd), found.key(lane.handedEnd));
      }
    }
  }

  /**
   * Some of the candidates with one home. Its tickets and its finds both start at {@code first}.
   */
  private static final class Lane {
    int dim;
    long cursor;
    long first;
    long openEnd;
    long foundEnd;
    long handedEnd;
  }

  /** One thread's tile and chunk of tickets. */
  private final class Walker {
    private final WindowTile tile;
    private final int[] reachable = new int[CHUNK_TICKETS];
    private long[] chunk = new long[0];

    Walker(WindowTile tile) {
      this.tile = tile;
    }

    void walkOneTile(Lane lane) {
      Pairs entries = fronts.entries();
      long end = fronts.slabStart(lane.dim, Buckets.SLABS);
      long slab = entries.key(lane.cursor);
      lane.cursor = tile.fill(candidates, entries, lane.cursor, end, dominated);
      long nextSlab = lane.cursor < end ? entries.key(lane.cursor) : Buckets.SLABS;
      int size = layout.size();
      chunk = Scratch.atLeast(chunk, CHUNK_TICKETS * size);
      Memory tickets = fronts.tickets();
      long keptEnd = lane.first;
      for (long first = lane.first;
          first < lane.openEnd && tile.falseHits() <= falseHitsLeft.get();
          first += CHUNK_TICKETS) {
        context.workers().checkCancelled();
        int count = (int) Math.min(CHUNK_TICKETS, lane.openEnd - first);
        tickets.read(first * size, chunk, 0, count * size);
        boolean changed = probe(count, size) || nextSlab > slab;
        int kept = changed ? settle(lane, count, size, nextSlab << Buckets.SLAB_SHIFT) : count;
        if (changed || keptEnd != first) {
          tickets.write(keptEnd * size, chunk, 0, kept * size);
        }
        keptEnd += kept;
      }
      lane.openEnd = keptEnd;
      falseHitsLeft.addAndGet(-tile.falseHits());
      tests.addAndGet(tile.tests());
    }

    /** Counts the tile's dominators into the tickets, and returns whether there were any. */
    private boolean probe(int count, int size) {
      long[] tickets = chunk;
      long added = 0;
      int reached = tile.listReachable(tickets, count, size, reachable);
      for (int i = 0; i < reached; i++) {
        int state = reachable[i] + ProbeLayout.STATE;
        long known = tickets[state] >>> ProbeLayout.HOME_CODE_BITS;
        long more = tile.countDominators(tickets, reachable[i], limit - known);
        tickets[state] += more << ProbeLayout.HOME_CODE_BITS;
        added |= more;
      }
      return added != 0;
    }

    /** Moves the tickets that stay undecided to the front, and returns their number. */
    private int settle(Lane lane, int count, int size, long nextCode) {
      long[] tickets = chunk;
      int kept = 0;
      for (int i = 0; i < count; i++) {
        long state = tickets[i * size + ProbeLayout.STATE];
        long dominators = state >>> ProbeLayout.HOME_CODE_BITS;
        if (dominators >= limit) {
          dominated.set(tickets[i * size + ProbeLayout.POSITION]);
        } else if ((state & 0xFF) < nextCode) {
          found.set(lane.foundEnd++, tickets[i * size + ProbeLayout.POSITION], dominators);
        } else {
          reachable[kept++] = i * size;
        }
      }
      for (int word = 0; kept < count && word < size; word++) {
        for (int i = 0; i < kept; i++) {
          tickets[i * size + word] = tickets[reachable[i] + word];
        }
      }
      return kept;
    }
  }
}
