package io.skyline.internal.sdi;

import io.skyline.internal.key.Binding;
import io.skyline.internal.key.Context;
import io.skyline.internal.key.StoredIndex;
import io.skyline.internal.runtime.Meter;
import io.skyline.internal.sort.SortedKeys;

/**
 * A whole table with its stored indexes, read only as far as the search goes. A tuple is a row id.
 */
final class StoredTuples implements IndexedTuples {
  /** Only the head of an index is searched, so its ties are the ones that matter. */
  private static final int HEAD_ENTRIES = 1024;

  private static final int LARGE_BLOCK_ENTRIES = 64;

  private final Binding binding;
  private final Meter meter;
  private final StoredIndex[] indexes;
  private final ReadAhead[] ahead;

  StoredTuples(Context context, ReadAheadMemory memory) {
    binding = context.binding();
    meter = context.meter();
    indexes = StoredIndex.open(binding);
    ahead = new ReadAhead[indexes.length];
    for (int dim = 0; dim < indexes.length; dim++) {
      ahead[dim] = new ReadAhead(context, indexes[dim], dim, memory);
    }
  }

  /** Equal rows share a block in every index, so one index of small blocks rules out many. */
  boolean hasOnlyLargeBlocks() {
    boolean large = size() > HEAD_ENTRIES;
    for (int dim = 0; large && dim < dims(); dim++) {
      large = distinctValues(dim) < HEAD_ENTRIES / LARGE_BLOCK_ENTRIES;
    }
    return large;
  }

  @Override
  public int dims() {
    return indexes.length;
  }

  @Override
  public long size() {
    return binding.rowCount();
  }

  @Override
  public long tuple(int dim, long offset) {
    meter.storedEntriesRead++;
    return ahead[dim].rowId(offset);
  }

  @Override
  public SortedKeys index(int dim) {
    return indexes[dim];
  }

  @Override
  public long distinctValues(int dim) {
    return index(dim).countDistinct(Math.min(size(), HEAD_ENTRIES));
  }

  @Override
  public long key(int dim, long offset) {
    return ahead[dim].key(offset);
  }

  @Override
  public boolean read(int dim, long offset, long[] keys) {
    return ahead[dim].read(offset, keys);
  }
}
