package io.skyline.internal.scan;

import io.skyline.internal.key.Context;
import io.skyline.internal.runtime.Task;
import io.skyline.internal.sort.Pairs;

/** Sorts candidates into indexes whose ids are their positions. */
public final class CandidateOrder {
  private static final int GRAIN = 1 << 14;

  private final Context context;
  private final Task fill = this::fill;
  private Candidates candidates;
  private Pairs index;
  private int dim;
  private long blocksSeen;

  public CandidateOrder(Context context) {
    this.context = context;
    candidates = new Candidates(context.workspace());
    index = context.newIndex();
  }

  /** Builds the dimensional index of one dimension: by key, then position. */
  public void index(Candidates candidates, int dim, Pairs index) {
    this.candidates = candidates;
    this.dim = dim;
    this.index = index;
    index.reset(candidates.size());
    context.workers().run(candidates.size(), GRAIN, fill);
    context.sorter().sort(index);
  }

  /**
   * Orders each block of a sorted index lexicographically, so that no row comes after one that it
   * dominates. The entries keep their keys.
   */
  public void breakTies(Candidates candidates, Pairs index, int firstDim) {
    breakTies(candidates, index, 0, index.size(), firstDim);
  }

  private void breakTies(Candidates rows, Pairs sorted, long from, long to, int by) {
    for (long start = from, end; by < rows.dims() && start < to; start = end) {
      context.workers().checkCancelled(blocksSeen++);
      end = sorted.blockEnd(start, to);
      if (end - start > 1) {
        long blockKey = sorted.key(start);
        for (long at = start; at < end; at++) {
          sorted.set(at, sorted.id(at), rows.key(sorted.id(at), by));
        }
        context.sorter().sort(sorted, start, end);
        breakTies(rows, sorted, start, end, by + 1);
        for (long at = start; at < end; at++) {
          sorted.set(at, sorted.id(at), blockKey);
        }
      }
    }
  }

  private void fill(int unusedWorker, long from, long to) {
    for (long position = from; position < to; position++) {
      index.set(position, position, candidates.key(position, dim));
    }
  }
}
