package io.skyline.internal.runtime;

/**
 * Grows the small heap arrays that inner loops work on. Their sizes depend on the number of
 * criteria, and on the number of rows only up to a batch, a tile or a sample.
 */
public final class Scratch {
  private Scratch() {}

  /** Returns the array if it is long enough, or else a new one. */
  public static long[] atLeast(long[] array, int length) {
    return array.length >= length ? array : new long[roomFor(length)];
  }

  /** Returns the array if it is long enough, or else a new one. */
  public static int[] atLeast(int[] array, int length) {
    return array.length >= length ? array : new int[roomFor(length)];
  }

  /** Returns the arrays if there are enough and they are long enough, or else new ones. */
  public static int[][] atLeast(int[][] arrays, int count, int length) {
    int longest = arrays.length == 0 ? 0 : arrays[0].length;
    return arrays.length >= count && longest >= length
        ? arrays
        : new int[Math.max(count, arrays.length)][Math.max(longest, roomFor(length))];
  }

  /** Returns the next power of two, so that inputs of varying size soon stop allocating. */
  public static int roomFor(int length) {
    return length <= 1 ? length : Integer.highestOneBit(length - 1) << 1;
  }
}
