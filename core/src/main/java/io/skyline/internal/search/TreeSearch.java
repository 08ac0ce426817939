package io.skyline.internal.search;

import io.skyline.internal.key.Context;
import io.skyline.internal.runtime.Bits;
import io.skyline.internal.runtime.Buffer;
import io.skyline.internal.runtime.Output;
import io.skyline.internal.runtime.PerWorker;
import io.skyline.internal.runtime.Phase;
import io.skyline.internal.runtime.Scratch;
import io.skyline.internal.runtime.Task;
import io.skyline.internal.scan.Candidates;
import io.skyline.internal.scan.Duplicates;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Counts each candidate's dominators in a {@link PartitionTree}. The tree adapts to the data, so it
 * serves where global bins are too coarse, as on a dense front of few dimensions.
 */
final class TreeSearch {
  private static final int GRAIN = 256;

  /** Rows are handed over after each wave, which keeps the output progressive. */
  private static final int WAVE_ROWS = 1 << 16;

  private final Context context;
  private final Duplicates duplicates;
  private final PartitionTree tree;
  private final Buffer counts;
  private final PerWorker<Counter> counters;
  private final Task count = this::count;
  private final AtomicLong tests = new AtomicLong();
  private Bits settled;
  private long limit;
  private long waveStart;

  TreeSearch(Context context, Duplicates duplicates) {
    this.context = context;
    this.duplicates = duplicates;
    tree = new PartitionTree(context);
    counts = context.workspace().newBuffer();
    counters = new PerWorker<>(context.workers(), Counter::new);
    settled = new Bits(context.workspace());
  }

  /** Hands over the candidates with fewer than {@code limit} dominators that are not settled. */
  void search(Candidates candidates, long limit, Bits settled, Output output) {
    this.limit = limit;
    this.settled = settled;
    context.meter().enter(Phase.INDEX);
    tree.build(candidates);
    context.meter().enter(Phase.SEARCH);
    long size = candidates.size();
    counts.reserve(Math.min(size, WAVE_ROWS));
    tests.set(0);
    for (waveStart = 0; waveStart < size; waveStart += WAVE_ROWS) {
      long waveRows = Math.min(WAVE_ROWS, size - waveStart);
      context.workers().run(waveRows, GRAIN, count);
      context.meter().dominanceTests += tests.getAndSet(0);
      for (long i = 0; i < waveRows; i++) {
        if (counts.memory().get(i) < limit) {
          output.accept(tree.rows().id(waveStart + i), counts.memory().get(i));
        }
      }
      context.meter().report(0, waveStart + waveRows, size);
    }
  }

  private void count(int worker, long from, long to) {
    Counter counter = counters.get(worker);
    counter.tested = 0;
    for (long i = from; i < to; i++) {
      boolean isSettled = settled.get(tree.rows().id(waveStart + i));
      counts.memory().set(i, isSettled ? limit : counter.dominatorsOf(waveStart + i));
    }
    tests.addAndGet(counter.tested);
  }

  private final class Counter {
    long tested;
    private long[] keys = new long[0];

    long dominatorsOf(long row) {
      keys = Scratch.atLeast(keys, tree.rows().stride());
      tree.rows().read(row, keys, 1);
      return visit(0, row, 0);
    }

    private long visit(long node, long row, long known) {
      if (!tree.canDominate(node, keys)) {
        return known;
      }
      long right = tree.right(node);
      if (right == 0) {
        return scan(tree.from(node), Math.min(row, tree.to(node)), known);
      }
      long dominators = visit(node + 1, row, known);
      boolean done = dominators >= limit || tree.from(right) >= row;
      return done ? dominators : visit(right, row, dominators);
    }

    private long scan(long from, long to, long known) {
      Candidates rows = tree.rows();
      long dominators = known;
      for (long other = from; other < to && dominators < limit; other++) {
        tested++;
        if (rows.dominates(other, keys)) {
          dominators += duplicates.weight(rows.id(other));
        }
      }
      return dominators;
    }
  }
}
