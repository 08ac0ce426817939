package io.skyline.internal.search;

import io.skyline.Memory;
import io.skyline.internal.candidate.CandidateOrder;
import io.skyline.internal.candidate.Candidates;
import io.skyline.internal.index.DimensionalIndex;
import io.skyline.internal.memory.Buffer;
import io.skyline.internal.memory.Scratch;
import io.skyline.internal.parallel.Task;
import io.skyline.internal.work.Context;
import io.skyline.internal.work.Output;
import io.skyline.internal.work.Phase;

/**
 * Theorem 1 on a single index, for up to three dimensions. Every row before a candidate is no worse
 * in the first, so its window shrinks to a {@link Staircase} in the other two.
 */
public final class Sweep {
  static final int MOST_DIMS = 3;

  private static final int GRAIN = 1 << 14;
  private static final int CHUNK_ROWS = 256;

  private final Context context;
  private final CandidateOrder order;
  private final DimensionalIndex index;
  private final Buffer steps;
  private final Staircase staircase;
  private final Task rankSteps = this::rankSteps;
  private final long[] chunkSteps = new long[CHUNK_ROWS];
  private final long[] chunkHeights = new long[CHUNK_ROWS];
  private long[] previous = new long[0];

  Sweep(Context context) {
    this.context = context;
    order = new CandidateOrder(context);
    index = context.newIndex();
    steps = context.workspace().newBuffer();
    staircase = new Staircase(context.workspace());
  }

  /** Lists the dimensions whose keys vary, and returns their number, or one more than fit. */
  public static int findVarying(Candidates candidates, int[] varying) {
    int count = 0;
    for (int dim = 0; dim < candidates.dims(); dim++) {
      if (candidates.varies(dim)) {
        if (count == varying.length) {
          return count + 1;
        }
        varying[count++] = dim;
      }
    }
    return count;
  }

  void search(Candidates candidates, int[] varying, int dims, Output output) {
    context.meter().enter(Phase.INDEX);
    if (dims == MOST_DIMS) {
      order.index(candidates, varying[1], index);
      steps.reserve(candidates.size());
      context.workers().run(candidates.size(), GRAIN, rankSteps);
    }
    int first = dims == 0 ? 0 : varying[0];
    order.index(candidates, first, index);
    order.breakTies(candidates, index, first + 1);
    context.meter().enter(Phase.SEARCH);
    staircase.reset(dims == MOST_DIMS ? candidates.size() : 1);
    sweep(candidates, dims == MOST_DIMS, dims == 0 ? 0 : varying[dims - 1], output);
    context.meter().dominanceTests += candidates.size();
  }

  /**
   * A row's step is its offset in the second index. Equal keys take the offset of their block,
   * which a search finds only for the first entry of each range.
   */
  private void rankSteps(int unusedWorker, long from, long to) {
    Memory byPosition = steps.memory();
    long block = index.firstAtLeast(index.key(from));
    for (long offset = from; offset < to; offset++) {
      block = index.key(offset) == index.key(block) ? block : offset;
      byPosition.set(index.id(offset), block);
    }
  }

  private void sweep(Candidates candidates, boolean hasSteps, int lastDim, Output output) {
    previous = Scratch.atLeast(previous, candidates.stride());
    boolean kept = false;
    for (long first = 0; first < index.size(); first += CHUNK_ROWS) {
      context.workers().checkCancelled();
      int count = (int) Math.min(CHUNK_ROWS, index.size() - first);
      // A loop of its own lets these cache misses overlap.
      for (int i = 0; i < count; i++) {
        long position = index.id(first + i);
        chunkSteps[i] = hasSteps ? steps.memory().get(position) : 0;
        chunkHeights[i] = candidates.key(position, lastDim);
      }
      for (int i = 0; i < count; i++) {
        kept =
            staircase.offer(chunkSteps[i], chunkHeights[i])
                || (kept && equalsPrevious(candidates, first + i));
        if (kept) {
          output.accept(index.id(first + i), 0);
        }
      }
      context.meter().report(0, first + count, index.size());
    }
  }

  private boolean equalsPrevious(Candidates candidates, long offset) {
    if (index.key(offset) != index.key(offset - 1)) {
      return false;
    }
    candidates.read(index.id(offset - 1), previous, 1);
    return candidates.hasKeys(index.id(offset), previous, 0);
  }
}
