package io.skyline.internal.sdi;

import io.skyline.internal.key.Context;
import io.skyline.internal.runtime.Task;
import io.skyline.internal.scan.Candidates;
import io.skyline.internal.sort.Pairs;
import io.skyline.internal.sort.SortedKeys;
import java.util.function.LongUnaryOperator;

/**
 * The paper's dimensional index (Definition 3): one 16-byte {@code (id, value)} entry for each
 * candidate, sorted by value and then by id. The id is the candidate's position, and the value its
 * key in one dimension. A <em>block</em> is a run of equal values.
 */
public final class DimensionalIndex implements SortedKeys {
  private static final int TASK_ROWS = 1 << 14;

  private final Context context;
  private final Pairs entries;
  private final Task fill = this::fill;
  private Candidates candidates;
  private int dim;
  private long blocksSeen;

  public DimensionalIndex(Context context) {
    this.context = context;
    entries = context.newPairs();
    candidates = new Candidates(context.workspace());
  }

  public void build(Candidates candidates, int dim) {
    this.candidates = candidates;
    this.dim = dim;
    entries.reset(candidates.size());
    context.workers().run(candidates.size(), context.tuning().taskRows(TASK_ROWS), fill);
    context.sorter().sort(entries);
  }

  /** Indexes a computed dimension. */
  void build(Candidates candidates, LongUnaryOperator keyOfPosition) {
    this.candidates = candidates;
    entries.reset(candidates.size());
    for (long position = 0; position < candidates.size(); position++) {
      context.workers().checkCancelled(position);
      entries.set(position, position, keyOfPosition.applyAsLong(position));
    }
    context.sorter().sort(entries);
  }

  /**
   * Orders each block by the keys from {@code firstDim} on, so that no row comes after one that it
   * dominates. The entries keep their values.
   */
  public void breakTies(int firstDim) {
    breakTies(0, size(), firstDim);
  }

  public long size() {
    return entries.size();
  }

  public long position(long offset) {
    return entries.item(offset);
  }

  @Override
  public long key(long offset) {
    return entries.key(offset);
  }

  /** Returns where the block that starts at an offset ends. */
  public long blockEnd(long offset) {
    return entries.blockEnd(offset, size());
  }

  private void breakTies(long from, long to, int by) {
    for (long start = from, end; by < candidates.dims() && start < to; start = end) {
      context.workers().checkCancelled(blocksSeen++);
      end = entries.blockEnd(start, to);
      if (end - start > 1) {
        long blockKey = key(start);
        for (long at = start; at < end; at++) {
          entries.set(at, position(at), candidates.key(position(at), by));
        }
        context.sorter().sort(entries, start, end);
        breakTies(start, end, by + 1);
        for (long at = start; at < end; at++) {
          entries.set(at, position(at), blockKey);
        }
      }
    }
  }

  private void fill(int unusedWorker, long from, long to) {
    for (long position = from; position < to; position++) {
      entries.set(position, position, candidates.key(position, dim));
    }
  }
}
