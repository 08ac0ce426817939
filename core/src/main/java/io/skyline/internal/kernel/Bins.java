package io.skyline.internal.kernel;

import io.skyline.internal.key.Keys;
import io.skyline.internal.memory.Scratch;

/**
 * Maps keys to bins by their rank among sampled splitters, so that outliers, heavy tails and the
 * scale of a column make no difference. A key's bin is the number of splitters at or below it.
 */
public final class Bins {
  /** Per dimension, {@code count} slots: slot {@code b > 0} is the lowest key of bin b. */
  private long[] splitters = new long[0];

  private int count;

  /** Makes room for {@code count} bins, a power of two, in each dimension. */
  public void reset(int dims, int count) {
    this.count = count;
    splitters = Scratch.atLeast(splitters, dims * count);
  }

  public int count() {
    return count;
  }

  /** Sets the lowest key of a bin above 0. The keys must not descend. */
  public void setFloor(int dim, int bin, long key) {
    splitters[dim * count + bin] = key;
  }

  public int binOf(int dim, long key) {
    int at = dim * count;
    for (int step = count >> 1; step > 0; step >>= 1) {
      at += advance(key, splitters[at + step], step);
    }
    return at - dim * count;
  }

  /**
   * Writes {@code dim * count() + bin} for {@code length} keys, from {@code keys[from]} on, to
   * every {@code stride}-th slot of {@code bins} from {@code at} on. Four searches run side by
   * side, because each step waits for the one before it.
   */
  public void binAll(int dim, long[] keys, int from, int length, int[] bins, int at, int stride) {
    long[] floors = splitters;
    int base = dim * count;
    int i = 0;
    for (; i + 4 <= length; i += 4) {
      long key0 = keys[from + i];
      long key1 = keys[from + i + 1];
      long key2 = keys[from + i + 2];
      long key3 = keys[from + i + 3];
      int bin0 = base;
      int bin1 = base;
      int bin2 = base;
      int bin3 = base;
      for (int step = count >> 1; step > 0; step >>= 1) {
        bin0 += advance(key0, floors[bin0 + step], step);
        bin1 += advance(key1, floors[bin1 + step], step);
        bin2 += advance(key2, floors[bin2 + step], step);
        bin3 += advance(key3, floors[bin3 + step], step);
      }
      bins[at + i * stride] = bin0;
      bins[at + (i + 1) * stride] = bin1;
      bins[at + (i + 2) * stride] = bin2;
      bins[at + (i + 3) * stride] = bin3;
    }
    for (; i < length; i++) {
      bins[at + i * stride] = base + binOf(dim, keys[from + i]);
    }
  }

  /** No branch: half of these comparisons go each way, which no predictor can learn. */
  private static int advance(long key, long floor, int step) {
    return step & ~(int) (Keys.signOfLess(key, floor) >> 63);
  }
}
