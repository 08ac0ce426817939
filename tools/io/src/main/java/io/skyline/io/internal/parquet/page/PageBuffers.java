package io.skyline.io.internal.parquet.page;

/** The arrays that reading one chunk takes, which the next chunk uses again. Not thread-safe. */
final class PageBuffers {
  static final int BATCH = 2048;

  final long[] definitions = new long[BATCH];
  final long[] repetitions = new long[BATCH];
  final long[] values = new long[BATCH];
  final Compression compression = new Compression();

  private byte[] stored = new byte[0];
  private long[] dictionary = new long[0];

  byte[] stored(int size) {
    stored = PageMemory.atLeast(stored, size);
    return stored;
  }

  long[] dictionary(int size) {
    if (size > dictionary.length) {
      dictionary = PageMemory.allocate((long) size * Long.BYTES, () -> new long[size]);
    }
    return dictionary;
  }
}
