package io.skyline.internal.bitmap;

/** The engine's innermost loop: the AND of one candidate's bitmaps in one tile. Stateless. */
public interface BitmapKernel {
  /** A probe is the number of a bitmap. Four of them fill a word, the first in the low bits. */
  int PROBE_BITS = 16;

  /** Returns the words in each bitmap of a tile for this kernel, a multiple of 8. */
  int tileWords();

  /**
   * Intersects bitmaps.
   *
   * @param bits a tile's bitmaps
   * @param probes holds the packed probes, from word {@code at} on
   * @param leading how many probes to apply before first asking whether any row is left
   * @param total how many probes there are, at least {@code leading}, which is at least 1
   * @param hits receives the intersection
   * @return false if it is empty, and then {@code hits} is undefined
   */
  boolean intersect(long[] bits, long[] probes, int at, int leading, int total, long[] hits);

  /** Unpacks one probe. */
  static int probe(long[] probes, int at, int index) {
    return (int) (probes[at + (index >>> 2)] >>> (index * PROBE_BITS)) & 0xFFFF;
  }
}
