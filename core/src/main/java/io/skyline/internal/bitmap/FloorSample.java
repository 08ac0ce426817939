package io.skyline.internal.bitmap;

import static io.skyline.internal.sort.Pairs.ENTRY_WORDS;
import static io.skyline.internal.sort.Pairs.KEY;

import io.skyline.internal.runtime.Scratch;
import io.skyline.internal.sort.CacheSort;

/** Sampled keys of one dimension, whose quantiles become the floors of {@link Bins}. */
public final class FloorSample {
  private final CacheSort sort = new CacheSort();
  private long[] entries = new long[0];
  private int size;

  /** Makes it this many keys long, to be filled by {@link #set}. */
  public void reset(int size) {
    this.size = size;
    entries = Scratch.atLeast(entries, size * ENTRY_WORDS);
  }

  public void set(int index, long key) {
    entries[index * ENTRY_WORDS + KEY] = key;
  }

  /** Takes one key for each floor of so many bins, a power of two, from a stretch of an array. */
  public void drawFrom(long[] keys, int from, int count, int binCount) {
    reset(binCount - 1);
    int binBits = Integer.numberOfTrailingZeros(binCount);
    for (int i = 0; i < size; i++) {
      set(i, keys[from + (((i + 1) * count) >> binBits)]);
    }
  }

  /**
   * Makes bins that share the sample evenly.
   *
   * @param firstBin the number of the first of the {@code binCount} bins, which are at least two
   * @param segments as for {@link Bins#seal}
   */
  public void teach(Bins bins, int firstBin, int binCount, int segments) {
    sort.sort(entries, size);
    bins.reset(firstBin);
    // In 32.32 fixed point, since a division for each floor would slow the tiles of small leaves.
    long step = ((long) size << Integer.SIZE) / binCount;
    for (int bin = 1; bin < binCount; bin++) {
      bins.addFloor(entries[(int) ((bin * step) >>> Integer.SIZE) * ENTRY_WORDS + KEY]);
    }
    bins.seal(segments, false);
  }
}
