package io.skyline.internal.live;

import io.skyline.internal.bitmap.Bins;
import io.skyline.internal.bitmap.PackedRanks;
import java.util.Arrays;

/** Gives a row its one-word code: {@link PackedRanks} of its bins. */
final class RankEncoder {
  /** More lanes would leave under 8 bins each. Further dimensions are compared by key alone. */
  private static final int MAX_LANES = 16;

  private static final int MAX_BITS = 8;
  private static final int SAMPLES_PER_BIN = 4;
  private static final int SEGMENTS_PER_BIN = 8;

  private final int bits;
  private final PackedRanks layout;
  private final Bins[] bins;

  RankEncoder(int dimensions) {
    int lanes = Math.min(dimensions, MAX_LANES);
    bits = Math.min(Long.SIZE / lanes - 1, MAX_BITS);
    layout = new PackedRanks(lanes, bits);
    bins = new Bins[lanes];
    Arrays.setAll(bins, lane -> new Bins(1 << bits));
    for (Bins lane : bins) {
      lane.addFloor(0);
      lane.seal(SEGMENTS_PER_BIN << bits, false);
    }
  }

  PackedRanks layout() {
    return layout;
  }

  int samplesWanted() {
    return SAMPLES_PER_BIN << bits;
  }

  /** Sets the bins to equal shares of a sample. It voids all earlier codes. */
  void fit(PointKeys points, MedianFinder sample) {
    for (int lane = 0; lane < bins.length; lane++) {
      sample.load(points, lane, 0, sample.size());
      bins[lane].reset(0);
      addFloors(bins[lane], bits, sample, 0, sample.size());
      bins[lane].seal(SEGMENTS_PER_BIN << bits, false);
    }
  }

  long encode(long[] keys, int offset) {
    long code = 0;
    for (int lane = 0; lane < bins.length; lane++) {
      code |= layout.inLane(lane, bins[lane].binOf(keys[offset + lane]));
    }
    return code;
  }

  /** Adds the median of a range, between the floors of its two halves. */
  private static void addFloors(Bins lane, int depth, MedianFinder sample, int from, int to) {
    if (depth > 0) {
      int middle = (from + to) >>> 1;
      long median = sample.select(from, to, middle);
      addFloors(lane, depth - 1, sample, from, middle);
      lane.addFloor(median);
      addFloors(lane, depth - 1, sample, middle, to);
    }
  }
}
