package io.skyline.io.internal.parquet.page;

/** A stream of levels or of {@linkplain LeafValues#cell cells} in a page. */
@FunctionalInterface
interface Decoder {
  /** Puts the next {@code count} at the start of {@code target}. */
  void read(long[] target, int count);

  /**
   * Passes over the next {@code count}. It may overwrite {@code scratch}, which has room for them.
   */
  default void skip(long[] scratch, int count) {
    read(scratch, count);
  }
}
