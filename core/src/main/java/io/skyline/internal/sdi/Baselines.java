package io.skyline.internal.sdi;

import io.skyline.internal.key.Context;
import io.skyline.internal.key.Keys;
import io.skyline.internal.runtime.Phase;
import io.skyline.internal.runtime.Scratch;
import io.skyline.internal.scan.Candidates;
import io.skyline.internal.scan.PositionOutput;
import io.skyline.internal.scan.ValueRanges;
import java.util.function.LongUnaryOperator;

/** BNL, SFS and SaLSa. Each hands over the positions of the candidates' skyline. */
public final class Baselines {
  private final Context context;
  private final Window window;
  private final ValueRanges ranges;
  private final DimensionalIndex sorted;
  private final LongUnaryOperator score = this::score;
  private Candidates scored;
  private boolean byVolume;
  private long[] row = new long[0];

  public Baselines(Context context) {
    this.context = context;
    window = new Window(context);
    ranges = new ValueRanges(context.binding());
    sorted = new DimensionalIndex(context);
    scored = new Candidates(context.workspace());
  }

  /** Block nested loops, with a window that always has room. */
  public void blockNestedLoops(Candidates candidates, PositionOutput output) {
    startSearch(candidates);
    for (long position = 0; position < candidates.size(); position++) {
      read(candidates, position, position);
      window.offer(row);
    }
    for (long slot = 0; slot < window.size(); slot++) {
      output.accept(window.tuple(slot), 0);
    }
  }

  /** Sort-first skyline: tuples that dominate a larger volume come first. */
  public void sortFirst(Candidates candidates, PositionOutput output) {
    sort(candidates, true);
    for (long offset = 0; offset < sorted.size(); offset++) {
      admit(candidates, offset, output);
    }
  }

  /** Sort and limit: by best coordinate, until one tuple's worst beats every best that is left. */
  public void sortAndLimit(Candidates candidates, PositionOutput output) {
    sort(candidates, false);
    long stopKey = Long.MAX_VALUE;
    for (long offset = 0; offset < sorted.size() && sorted.key(offset) <= stopKey; offset++) {
      if (admit(candidates, offset, output)) {
        double worst = 0;
        for (int dim = 0; dim < candidates.dims(); dim++) {
          worst = Math.max(worst, ranges.normalize(dim, row[dim]));
        }
        stopKey = Math.min(stopKey, keyOf(worst));
      }
    }
  }

  private boolean admit(Candidates candidates, long offset, PositionOutput output) {
    read(candidates, sorted.position(offset), offset);
    boolean undominated = window.findDominator(row) < 0;
    if (undominated) {
      window.add(row);
      output.accept(sorted.position(offset), 0);
    }
    return undominated;
  }

  /** Scores can tie where rows do not, so an exact lexicographic order decides among equals. */
  private void sort(Candidates candidates, boolean byVolume) {
    context.meter().enter(Phase.INDEX);
    ranges.measure(candidates);
    scored = candidates;
    this.byVolume = byVolume;
    sorted.build(candidates, score);
    sorted.breakTies(0);
    startSearch(candidates);
  }

  private long score(long position) {
    double volume = 1;
    double best = 1;
    for (int dim = 0; dim < scored.dims(); dim++) {
      double value = ranges.normalize(dim, scored.key(position, dim));
      volume *= 1 - value;
      best = Math.min(best, value);
    }
    return keyOf(byVolume ? -volume : best);
  }

  private void startSearch(Candidates candidates) {
    context.meter().enter(Phase.SEARCH);
    window.clear(candidates.dims());
    row = Scratch.atLeast(row, candidates.stride());
  }

  private void read(Candidates candidates, long position, long done) {
    candidates.read(position, row, 1);
    row[candidates.dims()] = position;
    context.meter().report(0, done, candidates.size());
  }

  private static long keyOf(double score) {
    return Keys.ofDouble(Double.doubleToRawLongBits(score));
  }
}
