package io.skyline.offheap.internal.index;

import io.skyline.Memory;
import io.skyline.offheap.internal.block.BlockFile;
import java.util.Objects;

/** One column's entries in an index file: read-only, checked as they are read, and borrowed. */
record MappedIndex(BlockFile file, long offset, long words) implements Memory {
  @Override
  public long get(long index) {
    return file.word(offset + Objects.checkIndex(index, words) * Long.BYTES);
  }

  @Override
  public void read(long index, long[] target, int at, int count) {
    Objects.checkFromIndexSize(index, count, words);
    file.read(offset + index * Long.BYTES, target, at, count);
  }

  @Override
  public void set(long index, long value) {
    throw readOnly();
  }

  @Override
  public void write(long index, long[] source, int at, int count) {
    throw readOnly();
  }

  @Override
  public void close() {
    // The dataset owns the file.
  }

  private static UnsupportedOperationException readOnly() {
    return new UnsupportedOperationException("A stored index is read-only.");
  }
}
