package io.skyline.offheap.internal.dataset;

import io.skyline.ColumnType;
import io.skyline.offheap.internal.block.ChecksumBlocks;

/** What a dataset records about one column, with the number of its missing cells. */
public record ColumnDescription(String name, ColumnType type, long missing) {
  /** Integer types have no value to spare for a missing cell, so a bitmap follows their cells. */
  boolean hasFlags() {
    return type != ColumnType.DOUBLE && type != ColumnType.TEXT;
  }

  /** Returns the bytes that this column takes in a group of rows. */
  long bytesFor(long rows) {
    return cellBytes(rows) + (hasFlags() ? ChecksumBlocks.align(flagWords(rows) * Long.BYTES) : 0);
  }

  static long cellBytes(long rows) {
    return ChecksumBlocks.align(rows * Long.BYTES);
  }

  static long flagWords(long rows) {
    return (rows + Long.SIZE - 1) / Long.SIZE;
  }
}
