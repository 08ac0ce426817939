package io.skyline.internal.sdi;

import io.skyline.internal.sort.SortedKeys;

/** Tuples, numbered from 0, with a dimensional index over all of them in every dimension. */
interface IndexedTuples {
  int dims();

  long size();

  /** Returns the tuple at an offset of an index. */
  long tuple(int dim, long offset);

  /** Returns the keys of an index. */
  SortedKeys index(int dim);

  /** Returns the number of blocks of an index, or an estimate on the same scale for all. */
  long distinctValues(int dim);

  /** Reads a tuple's keys, or returns false if it takes no part in the query. */
  boolean read(long tuple, long[] keys);
}
