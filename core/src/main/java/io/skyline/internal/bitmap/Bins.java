package io.skyline.internal.bitmap;

import io.skyline.internal.runtime.Scratch;
import io.skyline.internal.sort.Words;
import java.util.Arrays;

/**
 * Maps the keys of one dimension to bins by their rank among sampled floors, so that outliers,
 * heavy tails and scale make no difference. Bins never fall as keys rise, and no key is in a bin
 * whose floor is above it.
 *
 * <p>A table over equal segments of the key range gives the floors below a key's segment. On smooth
 * data that is close enough. With ties or crowded segments, a binary search with no branch then
 * counts the floors within the segment too.
 */
public final class Bins {

  /** With up to this many floors in a segment, the table alone merges few bins. */
  private static final int MOST_UNSEARCHED = 4;

  /** The different floors, from slot 1 on, then padding for the search to run into. */
  private final long[] floors;

  private final int[] binBySlot;
  private byte[] slotBySegment = new byte[0];
  private int slots;
  private int firstStep;
  private int shift;
  private long origin;
  private int lastSegment;

  /** Makes room for this many bins, a power of two up to 256. */
  public Bins(int mostBins) {
    floors = new long[2 * mostBins];
    binBySlot = new int[2 * mostBins];
  }

  /**
   * Returns an array with bins for at least this many dimensions. New ones hold {@code mostBins}.
   */
  public static Bins[] atLeast(Bins[] bins, int dims, int mostBins) {
    if (bins.length >= dims) {
      return bins;
    }
    Bins[] more = Arrays.copyOf(bins, dims);
    for (int dim = bins.length; dim < dims; dim++) {
      more[dim] = new Bins(mostBins);
    }
    return more;
  }

  /** Starts again with one bin, which has this number. Each floor adds the next. */
  public void reset(int firstBin) {
    slots = 0;
    binBySlot[0] = firstBin;
  }

  /** Adds a bin. Floors must not descend. */
  public void addFloor(long key) {
    int bin = binBySlot[slots] + 1;
    slots += slots > 0 && key == floors[slots] ? 0 : 1;
    floors[slots] = key;
    binBySlot[slots] = bin;
  }

  /**
   * Builds the table. It needs one floor.
   *
   * @param segments about how many segments it has, a power of two from 4 on
   * @param hasTies whether many keys equal a floor, even if no two floors show it
   */
  public void seal(int segments, boolean hasTies) {
    // The outermost floors are often zero, infinity or missing, so they get the end segments.
    long low = floors[Math.min(2, slots)];
    long high = Math.max(low, floors[Math.max(1, slots - 1)]);
    int rangeBits = Long.SIZE - Long.numberOfLeadingZeros(high - low);
    shift = Math.max(2, rangeBits - Integer.numberOfTrailingZeros(segments));
    origin = (low >> shift) - 1;
    lastSegment = (int) ((high >> shift) - origin) + 1;
    if (slotBySegment.length <= lastSegment + 1) {
      slotBySegment = new byte[segments + 4];
    }
    int crowd = fillTable();
    boolean hasEqualFloors = binBySlot[slots] - binBySlot[0] > slots;
    firstStep =
        hasTies || hasEqualFloors || crowd > MOST_UNSEARCHED ? Scratch.roomFor(crowd + 1) / 2 : 0;
    for (int slot = slots + 1; slot < slots + 2 * firstStep; slot++) {
      floors[slot] = Long.MAX_VALUE;
      binBySlot[slot] = binBySlot[slots];
    }
  }

  /** Writes the bins of {@code count} keys, from {@code keys[from]} on, to {@code bins[0]} on. */
  public void binAll(long[] keys, int from, int count, int[] bins) {
    if (firstStep == 0) {
      lookUp(keys, from, count, bins);
    } else {
      search(keys, from, count, bins);
    }
  }

  /**
   * Works as {@link #binAll} does, and faster. It needs {@code count} words of scratch in {@code
   * segments}.
   */
  public void binThroughSegments(long[] keys, int count, long[] segments, int[] bins) {
    if (firstStep > 1) {
      search(keys, 0, count, bins);
      return;
    }
    findSegments(keys, count, segments);
    byte[] table = slotBySegment;
    if (firstStep == 0) {
      int firstBin = binBySlot[0];
      for (int i = 0; i < count; i++) {
        bins[i] = firstBin + (table[(int) segments[i]] & 0xFF);
      }
    } else {
      for (int i = 0; i < count; i++) {
        bins[i] = binBySlot[advance(keys[i], table[(int) segments[i]] & 0xFF, 1)];
      }
    }
  }

  /**
   * ANDs into each mask the word of its key's bin. It goes by the table alone, so a key may get a
   * lower bin than {@link #binAll} gives it, and always one whose floor, if any, is strictly below
   * the key.
   */
  public void narrowRoughly(
      long[] keys, int count, long[] segments, long[] wordsByBin, long[] masks) {
    findSegments(keys, count, segments);
    byte[] table = slotBySegment;
    int[] bins = binBySlot;
    for (int i = 0; i < count; i++) {
      masks[i] &= wordsByBin[bins[table[(int) segments[i]] & 0xFF]];
    }
  }

  /** Returns the bin of one key, as {@link #binAll} would. */
  public int binOf(long key) {
    int slot = slotBySegment[segmentOf(key)] & 0xFF;
    for (int step = firstStep; step > 0; step /= 2) {
      slot = advance(key, slot, step);
    }
    return binBySlot[slot];
  }

  private void lookUp(long[] keys, int from, int count, int[] bins) {
    int firstBin = binBySlot[0];
    for (int i = 0; i < count; i++) {
      bins[i] = firstBin + (slotBySegment[segmentOf(keys[from + i])] & 0xFF);
    }
  }

  /** A loop of its own, which the JIT vectorizes. */
  private void findSegments(long[] keys, int count, long[] segments) {
    int bits = shift;
    long first = origin;
    long last = lastSegment;
    for (int i = 0; i < count; i++) {
      segments[i] = segmentOf(keys[i], bits, first, last);
    }
  }

  private void search(long[] keys, int from, int count, int[] bins) {
    for (int i = 0; i < count; i++) {
      bins[i] = slotBySegment[segmentOf(keys[from + i])] & 0xFF;
    }
    for (int step = firstStep; step > 1; step /= 2) {
      for (int i = 0; i < count; i++) {
        bins[i] = advance(keys[from + i], bins[i], step);
      }
    }
    for (int i = 0; i < count; i++) {
      bins[i] = binBySlot[advance(keys[from + i], bins[i], 1)];
    }
  }

  /**
   * Gives each segment the last floor before it, never one within it, which {@link #narrowRoughly}
   * promises. Returns the most floors that one segment has.
   */
  private int fillTable() {
    byte[] table = slotBySegment;
    Arrays.fill(table, 0, lastSegment + 2, (byte) 0);
    int longest = 0;
    for (int slot = 1; slot <= slots; slot++) {
      longest = Math.max(longest, ++table[segmentOf(floors[slot]) + 1] & 0xFF);
    }
    // Each floor was counted in the segment after its own, so running totals count those before.
    for (int segment = 1, before = 0; segment <= lastSegment; segment++) {
      before += table[segment];
      table[segment] = (byte) before;
    }
    return longest;
  }

  private int segmentOf(long key) {
    return (int) segmentOf(key, shift, origin, lastSegment);
  }

  /** Clamps to the table without a branch: {@code x & x >> 63} is the lesser of x and 0. */
  private static long segmentOf(long key, int shift, long origin, long last) {
    long segment = (key >> shift) - origin;
    long beyond = (segment & ~(segment >> 63)) - last;
    return last + (beyond & (beyond >> 63));
  }

  /** No branch: these comparisons go either way at random, which no predictor can learn. */
  private int advance(long key, int slot, int step) {
    return slot + (step & ~(int) (Words.signOfLess(key, floors[slot + step]) >> 63));
  }
}
