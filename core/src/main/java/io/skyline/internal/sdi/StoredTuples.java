package io.skyline.internal.sdi;

import io.skyline.internal.key.Binding;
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

  StoredTuples(Binding binding, Meter meter) {
    this.binding = binding;
    this.meter = meter;
    indexes = StoredIndex.open(binding);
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
    return indexes[dim].rowId(offset);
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
  public boolean read(long tuple, long[] keys) {
    boolean takesPart = binding.passesFilters(tuple) && binding.passesCellChecks(tuple);
    if (takesPart) {
      binding.readKeys(tuple, keys);
    }
    return takesPart;
  }
}
