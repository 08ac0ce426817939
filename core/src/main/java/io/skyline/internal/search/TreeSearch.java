package io.skyline.internal.search;

import io.skyline.internal.key.Context;
import io.skyline.internal.runtime.Bits;
import io.skyline.internal.runtime.Buffer;
import io.skyline.internal.runtime.PerWorker;
import io.skyline.internal.runtime.Phase;
import io.skyline.internal.runtime.Scratch;
import io.skyline.internal.runtime.SearchKind;
import io.skyline.internal.runtime.Task;
import io.skyline.internal.scan.Candidates;
import io.skyline.internal.scan.Duplicates;
import io.skyline.internal.scan.PositionOutput;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Counts each candidate's dominators in a {@link PartitionTree}. The tree adapts to the data, so it
 * serves where global bins are too coarse, as on a dense front of few dimensions.
 */
final class TreeSearch implements Search {
  private static final int GRAIN = 256;

  private final Context context;
  private final Duplicates duplicates;
  private final PartitionTree tree;
  private final Buffer counts;
  private final PerWorker<Counter> counters;
  private final Task count = this::count;
  private final AtomicLong tests = new AtomicLong();
  private final Bits settled;
  private long limit;
  private long waveStart;

  /** Creates a search that passes over the candidates marked in {@code settled}. */
  TreeSearch(Context context, Duplicates duplicates, Bits settled) {
    this.context = context;
    this.duplicates = duplicates;
    tree = new PartitionTree(context);
    counts = context.workspace().newBuffer();
    counters = new PerWorker<>(context.workers(), Counter::new);
    this.settled = settled;
  }

  @Override
  public SearchKind kind() {
    return SearchKind.TREE;
  }

  @Override
  public boolean run(Candidates candidates, long limit, PositionOutput output) {
    this.limit = limit;
    context.meter().enter(Phase.INDEX);
    tree.build(candidates);
    context.meter().enter(Phase.SEARCH);
    long size = candidates.size();
    long mostRows = context.tuning().treeWaveRows;
    counts.reserve(Math.min(size, mostRows));
    tests.set(0);
    for (waveStart = 0; waveStart < size; waveStart += mostRows) {
      long waveRows = Math.min(mostRows, size - waveStart);
      context.workers().run(waveRows, context.tuning().taskRows(GRAIN), count);
      context.meter().dominanceTests += tests.getAndSet(0);
      for (long i = 0; i < waveRows; i++) {
        if (counts.memory().get(i) < limit) {
          output.accept(tree.positionOf(waveStart + i), counts.memory().get(i));
        }
      }
      context.meter().report(0, waveStart + waveRows, size);
    }
    return true;
  }

  private void count(int worker, long from, long to) {
    Counter counter = counters.get(worker);
    counter.tested = 0;
    for (long i = from; i < to; i++) {
      boolean isSettled = settled.get(tree.positionOf(waveStart + i));
      counts.memory().set(i, isSettled ? limit : counter.dominatorsOf(waveStart + i));
    }
    tests.addAndGet(counter.tested);
  }

  private final class Counter {
    long tested;
    private long[] keys = new long[0];

    long dominatorsOf(long slot) {
      keys = Scratch.atLeast(keys, tree.rows().stride());
      tree.rows().read(slot, keys, 1);
      return visit(0, slot, 0);
    }

    private long visit(long node, long slot, long known) {
      if (!tree.canDominate(node, keys)) {
        return known;
      }
      long right = tree.right(node);
      if (right == 0) {
        return scan(tree.from(node), Math.min(slot, tree.to(node)), known);
      }
      long dominators = visit(node + 1, slot, known);
      boolean done = dominators >= limit || tree.from(right) >= slot;
      return done ? dominators : visit(right, slot, dominators);
    }

    private long scan(long from, long to, long known) {
      Candidates rows = tree.rows();
      long dominators = known;
      for (long other = from; other < to && dominators < limit; other++) {
        tested++;
        if (rows.dominates(other, keys)) {
          dominators += duplicates.weight(tree.positionOf(other));
        }
      }
      return dominators;
    }
  }
}
