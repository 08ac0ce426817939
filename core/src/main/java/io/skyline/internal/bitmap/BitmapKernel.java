package io.skyline.internal.bitmap;

/** The engine's innermost loop: the AND of one candidate's bitmaps in one tile. Stateless. */
public interface BitmapKernel {
  /** The bits of a bitmap's number. Four numbers fill a word, the first in the low bits. */
  int NUMBER_BITS = 16;

  /** Returns the words in each bitmap of a tile for this kernel, a multiple of 8. */
  int tileWords();

  /**
   * Intersects bitmaps.
   *
   * @param bits a tile's bitmaps
   * @param numbers holds the packed numbers of the bitmaps, from word {@code at} on
   * @param leading how many bitmaps to apply before asking, after each, whether any row is left
   * @param total how many bitmaps there are, at least {@code leading}, which is at least 1
   * @param hits receives the intersection
   * @return false if it is empty, and then {@code hits} is undefined
   */
  boolean intersect(long[] bits, long[] numbers, int at, int leading, int total, long[] hits);

  /** Unpacks the number of one bitmap. */
  static int numberAt(long[] numbers, int at, int index) {
    return (int) (numbers[at + (index >>> 2)] >>> (index * NUMBER_BITS)) & 0xFFFF;
  }
}
