package io.skyline.internal.scan;

import io.skyline.internal.key.Binding;
import io.skyline.internal.key.Dimension;
import io.skyline.internal.runtime.Scratch;
import java.util.Arrays;

/** The range of the finite values in each dimension, for putting values on a common scale. */
public final class ValueRanges {
  private final Binding binding;
  private long[] best = new long[0];
  private long[] worst = new long[0];

  public ValueRanges(Binding binding) {
    this.binding = binding;
  }

  public void measure(Candidates candidates) {
    best = Scratch.atLeast(best, candidates.dims());
    worst = Scratch.atLeast(worst, candidates.dims());
    Arrays.fill(best, Long.MAX_VALUE);
    Arrays.fill(worst, Long.MIN_VALUE);
    for (long position = 0; position < candidates.size(); position++) {
      for (int dim = 0; dim < candidates.dims(); dim++) {
        include(dim, candidates.key(position, dim), candidates.rowId(position));
      }
    }
  }

  private void include(int dim, long key, long rowId) {
    if ((key < best[dim] || key > worst[dim]) && binding.dimension(dim).isFinite(key, rowId)) {
      best[dim] = Math.min(best[dim], key);
      worst[dim] = Math.max(worst[dim], key);
    }
  }

  /** Returns 0 for the best value and 1 for the worst. It never falls as the key rises. */
  public double normalize(int dim, long key) {
    Dimension dimension = binding.dimension(dim);
    if (key <= best[dim]) {
      return 0;
    }
    return key >= worst[dim] ? 1 : dimension.share(best[dim], key, best[dim], worst[dim]);
  }
}
