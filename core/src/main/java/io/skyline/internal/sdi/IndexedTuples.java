package io.skyline.internal.sdi;

import io.skyline.internal.sort.SortedKeys;

/** Tuples, numbered from 0, with a dimensional index over all of them in every dimension. */
interface IndexedTuples {
  int dims();

  long size();

  /**
   * Returns the tuple at an offset of an index. A search asks for the offsets of an index in order.
   */
  long tuple(int dim, long offset);

  /** Returns the key at such an offset. */
  long key(int dim, long offset);

  /** Returns the keys of an index, for looking anywhere. */
  SortedKeys index(int dim);

  /** Returns the number of blocks of an index, or an estimate on the same scale for all. */
  long distinctValues(int dim);

  /**
   * Reads the keys of the tuple at an offset, or returns false if it takes no part in the query.
   * The array has room for one more word, which it may overwrite.
   */
  boolean read(int dim, long offset, long[] keys);
}
