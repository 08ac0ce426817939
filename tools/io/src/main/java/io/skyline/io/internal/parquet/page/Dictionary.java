package io.skyline.io.internal.parquet.page;

import static io.skyline.io.internal.parquet.file.ParquetProblem.require;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** The dictionary of a chunk. A byte string goes to the leaf only once a value there uses it. */
final class Dictionary {
  private static final long NOT_STORED = -1;

  private final LeafValues leaf;
  private final long[] cells;
  private final int size;
  private byte[] strings = new byte[0];

  /** The start and the end of each byte string, or nothing for numbers. */
  private int[] bounds = new int[0];

  private long storedSince = -1;

  /** Takes the cells of numbers, or room for those of byte strings. */
  Dictionary(LeafValues leaf, long[] cells, int size) {
    this.leaf = leaf;
    this.cells = cells;
    this.size = size;
  }

  /** Reads byte strings of a width, or with their lengths before them if that is 0. */
  void readStrings(ByteBuffer page, int width) {
    strings = PageMemory.bytes(page.remaining());
    page.get(strings);
    ByteBuffer entries = ByteBuffer.wrap(strings).order(ByteOrder.LITTLE_ENDIAN);
    bounds = PageMemory.allocate((long) size * Long.BYTES, () -> new int[2 * size]);
    for (int entry = 0; entry < size; entry++) {
      int length = width == 0 ? entries.getInt() : width;
      bounds[2 * entry] = entries.position();
      PageBytes.skip(entries, length);
      bounds[2 * entry + 1] = entries.position();
    }
  }

  /** Replaces the first {@code count} codes by their cells. */
  void lookUp(long[] codes, int count) {
    long excess = 0;
    for (int i = 0; i < count; i++) {
      excess |= size - 1 - codes[i];
    }
    require(excess >= 0, "a value is not in its dictionary");
    if (bounds.length > 0) {
      storeStrings(codes, count);
    }
    for (int i = 0; i < count; i++) {
      codes[i] = cells[(int) codes[i]];
    }
  }

  private void storeStrings(long[] codes, int count) {
    if (storedSince != leaf.timesCleared()) {
      storedSince = leaf.timesCleared();
      Arrays.fill(cells, 0, size, NOT_STORED);
    }
    for (int i = 0; i < count; i++) {
      int entry = (int) codes[i];
      if (cells[entry] == NOT_STORED) {
        cells[entry] =
            leaf.store(strings, bounds[2 * entry], bounds[2 * entry + 1] - bounds[2 * entry]);
      }
    }
  }
}
