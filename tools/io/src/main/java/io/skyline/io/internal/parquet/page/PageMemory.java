package io.skyline.io.internal.parquet.page;

import io.skyline.io.internal.parquet.file.ParquetProblem;
import java.util.function.Supplier;

/** Allocates the arrays whose size a file chooses: a page must be on the heap to be decoded. */
final class PageMemory {
  private static final long LARGEST = Runtime.getRuntime().maxMemory() / 3;

  private static final int MOST_PADDED = 4 << 20;

  private PageMemory() {}

  static byte[] bytes(int size) {
    ParquetProblem.require(size >= 0, "a page has an impossible size");
    return allocate(size, () -> new byte[size]);
  }

  /**
   * Returns the array, or else a larger one, with some room for a next page that is larger still.
   */
  static byte[] atLeast(byte[] array, int size) {
    if (size >= 0 && size <= array.length) {
      return array;
    }
    return bytes(size > 0 && size < MOST_PADDED ? size + size / 4 : size);
  }

  static <T> T allocate(long bytes, Supplier<T> array) {
    if (bytes > LARGEST) {
      throw ParquetProblem.pastHeap("a page", bytes);
    }
    try {
      return array.get();
    } catch (OutOfMemoryError e) {
      throw ParquetProblem.pastHeap("a page", bytes);
    }
  }
}
