package io.skyline.internal.live;

/**
 * Packs the rank bins of a row into one word: a lane per dimension, under a clear guard bit that
 * catches the lane's carry. A smaller key never has a larger bin.
 */
final class Codec {
  /** More lanes would leave under 8 bins each. Further dimensions are compared by key alone. */
  private static final int MAX_LANES = 16;

  /** Finer bins would push the bounds out of the first-level cache. */
  private static final int MAX_BITS = 8;

  private static final int SAMPLES_PER_BIN = 4;

  private final int lanes;
  private final int bits;
  private final long ones;
  private final long guards;

  /** For each lane, a binary search tree of keys in breadth-first order, from position 1. */
  private final long[][] bounds;

  Codec(int dimensions) {
    lanes = Math.min(dimensions, MAX_LANES);
    bits = Math.min(Long.SIZE / lanes - 1, MAX_BITS);
    long lowBits = 0;
    for (int lane = 0; lane < lanes; lane++) {
      lowBits = (lowBits << (bits + 1)) | 1;
    }
    ones = lowBits;
    guards = ones << bits;
    bounds = new long[lanes][1 << bits];
  }

  /** Sets the bins to equal shares of a sample of the rows. It voids all earlier codes. */
  void fit(RowPool pool, MedianFinder sample) {
    int step = 1 + pool.size() / (SAMPLES_PER_BIN << bits);
    sample.clear();
    int seen = 0;
    for (int row = pool.after(RowPool.NONE); row != RowPool.NONE; row = pool.after(row)) {
      if (seen++ % step == 0) {
        sample.add(row);
      }
    }
    for (int lane = 0; lane < lanes; lane++) {
      sample.load(pool, lane, 0, sample.size());
      fitBound(lane, 1, sample, 0, sample.size());
    }
  }

  private void fitBound(int lane, int position, MedianFinder sample, int from, int to) {
    if (position < 1 << bits) {
      int middle = (from + to) >>> 1;
      bounds[lane][position] = sample.select(from, to, middle);
      fitBound(lane, 2 * position, sample, from, middle);
      fitBound(lane, 2 * position + 1, sample, middle, to);
    }
  }

  long encode(long[] keys, int offset) {
    long code = 0;
    // Two lanes at a time, because each search is a chain of dependent loads.
    for (int lane = 0; lane < lanes; lane += 2) {
      int otherLane = Math.min(lane + 1, lanes - 1);
      long[] tree = bounds[lane];
      long[] otherTree = bounds[otherLane];
      long key = keys[offset + lane];
      long otherKey = keys[offset + otherLane];
      int bin = 1;
      int otherBin = 1;
      while (bin < tree.length) {
        bin = 2 * bin + (tree[bin] < key ? 1 : 0);
        otherBin = 2 * otherBin + (otherTree[otherBin] < otherKey ? 1 : 0);
      }
      code |= ((long) bin << (lane * (bits + 1))) | ((long) otherBin << (otherLane * (bits + 1)));
    }
    return code & ~guards;
  }

  long guards() {
    return guards;
  }

  /** Returns the code with the last bin in every lane. */
  long highest() {
    return guards - ones;
  }

  long min(long code, long other) {
    return code ^ ((code ^ other) & lanesAtLeast(code, other));
  }

  long max(long code, long other) {
    return other ^ ((code ^ other) & lanesAtLeast(code, other));
  }

  boolean hasZeroLane(long code) {
    return ((code + highest()) & guards) != guards;
  }

  private long lanesAtLeast(long code, long other) {
    long kept = ((code | guards) - other) & guards;
    return kept - (kept >>> bits);
  }
}
