package io.skyline.spark.internal.scan;

import io.skyline.internal.key.Keys;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Sorts the keys of one criterion into bins whose floors are quantiles of the pruners' keys. Bin 0
 * has no floor. Immutable.
 */
final class Scale implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MOST_BINS = 64;
  private static final int CELLS_PER_BIN = 16;

  private final long[] floors;
  private final long lowest;
  private final long highest;

  /** The bin at the start of each of the equal cells between the lowest floor and the highest. */
  private final byte[] cells;

  private final int cellShift;

  /** False if outliers, or both signs of a double, crowd the floors into a few cells. */
  private final boolean even;

  Scale(long[] keys) {
    long[] sorted = Arrays.stream(keys).sorted().toArray();
    floors = new long[Math.min(MOST_BINS, 2 * Integer.highestOneBit(keys.length))];
    int last = floors.length - 1;
    for (int bin = 1; bin <= last; bin++) {
      floors[bin] = sorted[(bin * sorted.length - 1) / last];
    }
    cells = new byte[floors.length * CELLS_PER_BIN];
    lowest = floors[1];
    highest = floors[last];
    long span = highest - lowest;
    int spanBits = Long.SIZE - Long.numberOfLeadingZeros(span);
    cellShift = Math.max(0, spanBits - Integer.numberOfTrailingZeros(cells.length));
    Arrays.fill(cells, (byte) last);
    for (int cell = 0; cell <= span >>> cellShift; cell++) {
      cells[cell] = (byte) search(lowest + ((long) cell << cellShift));
    }
    long reached = IntStream.range(0, cells.length).map(cell -> cells[cell]).distinct().count();
    even = 4 * reached >= 3 * Arrays.stream(floors, 1, floors.length).distinct().count();
  }

  int bins() {
    return floors.length;
  }

  long floor(int bin) {
    return floors[bin];
  }

  /** Returns a bin whose floor is not above the key: the highest such, or one near it. */
  int binOf(long key) {
    if (!even) {
      return search(key);
    }
    // No branch: a pruner's keys lie amid those of the rows, so none could be predicted.
    int below = (int) (Keys.signOfLess(key, lowest) >> 63);
    int inside = (int) (Keys.signOfLess(key, highest) >> 63);
    int bin = cells[(int) ((key - lowest) >>> cellShift) & (cells.length - 1)];
    return ((bin & inside) | ((floors.length - 1) & ~inside)) & ~below;
  }

  private int search(long key) {
    int bin = 0;
    for (int step = floors.length / 2; step > 0; step /= 2) {
      bin += step & ~(int) (Keys.signOfLess(key, floors[bin + step]) >> 63);
    }
    return bin;
  }
}
