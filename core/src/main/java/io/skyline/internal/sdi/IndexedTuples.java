package io.skyline.internal.sdi;

/** Tuples, numbered from 0, with a dimensional index over all of them in every dimension. */
interface IndexedTuples {
  int dims();

  long size();

  /** Returns the tuple at an offset of an index. */
  long tuple(int dim, long offset);

  /** Returns the key at an offset of an index. */
  long key(int dim, long offset);

  /** Returns the number of blocks of an index, or an estimate on the same scale for all. */
  long distinctValues(int dim);

  /** Reads a tuple's keys, or returns false if it takes no part in the query. */
  boolean read(long tuple, long[] keys);

  /** Counts the blocks among the first entries of an index. */
  default long countBlocks(int dim, long entries) {
    long blocks = Math.min(1, entries);
    for (long offset = 1; offset < entries; offset++) {
      blocks += key(dim, offset) == key(dim, offset - 1) ? 0 : 1;
    }
    return blocks;
  }

  /** Returns the offset after the last entry whose key is at most this one. */
  default long blockEnd(int dim, long key) {
    long low = 0;
    long high = size();
    while (low < high) {
      long middle = (low + high) >>> 1;
      if (key(dim, middle) <= key) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
