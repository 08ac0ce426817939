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
  private final LongUnaryOperator keyInDim = this::keyInDim;
  private LongUnaryOperator keyOfPosition = keyInDim;
  private Candidates candidates;
  private int dim;
  private long blocksSeen;

  public DimensionalIndex(Context context) {
    this.context = context;
    entries = context.newPairs();
    candidates = new Candidates(context.workspace());
  }

  public void build(Candidates candidates, int dim) {
    this.dim = dim;
    build(candidates, keyInDim);
  }

  /** Indexes a computed dimension. Several threads call the function. */
  void build(Candidates candidates, LongUnaryOperator keyOfPosition) {
    this.candidates = candidates;
    this.keyOfPosition = keyOfPosition;
    entries.reset(candidates.size());
    context.workers().run(candidates.size(), context.tuning().taskRows(TASK_ROWS), fill);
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

  private long keyInDim(long position) {
    return candidates.key(position, dim);
  }

  private void fill(int unusedWorker, long from, long to) {
    for (long position = from; position < to; position++) {
      entries.set(position, position, keyOfPosition.applyAsLong(position));
    }
  }
}
