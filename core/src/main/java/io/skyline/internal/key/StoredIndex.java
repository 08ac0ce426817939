package io.skyline.internal.key;

import static io.skyline.internal.sort.Pairs.ENTRY_WORDS;
import static io.skyline.internal.sort.Pairs.ID;
import static io.skyline.internal.sort.Pairs.KEY;

import io.skyline.Memory;
import io.skyline.MissingPolicy;
import java.util.Objects;

/** A column's stored index, read best first in a criterion's direction. Missing rows come last. */
public final class StoredIndex {
  private final Dimension dimension;
  private final Memory entries;
  private final long present;

  StoredIndex(Dimension dimension) {
    this.dimension = dimension;
    entries = Objects.requireNonNull(dimension.column().index());
    present = countPresent();
  }

  /** An index of other rows than the table's, as when it is cut short, is of no use. */
  static boolean exists(Dimension dimension, long rowCount) {
    Memory index = dimension.followsValues() ? dimension.column().index() : null;
    return index != null && index.words() == rowCount * ENTRY_WORDS;
  }

  /** Returns whether the query can be answered from the fronts of stored indexes alone. */
  public static boolean canServe(Binding binding) {
    for (int dim = 0; dim < binding.dims(); dim++) {
      Dimension dimension = binding.dimension(dim);
      if (!exists(dimension, binding.rowCount())) {
        return false;
      }
    }
    if (binding.query().missingPolicy() != MissingPolicy.ERROR) {
      return true;
    }
    // Only a scan finds the missing cell that must be reported.
    for (StoredIndex index : open(binding)) {
      if (index.present < binding.rowCount()) {
        return false;
      }
    }
    return true;
  }

  /** Returns the index of each dimension, for a binding that they {@link #canServe}. */
  public static StoredIndex[] open(Binding binding) {
    StoredIndex[] indexes = new StoredIndex[binding.dims()];
    for (int dim = 0; dim < indexes.length; dim++) {
      indexes[dim] = new StoredIndex(binding.dimension(dim));
    }
    return indexes;
  }

  public long id(long offset) {
    return entries.get(word(offset) + ID);
  }

  public long key(long offset) {
    return dimension.keyOfCell(entries.get(word(offset) + KEY), id(offset));
  }

  /** Returns the first offset within a range whose key is above this one, or the range's end. */
  public long endOf(long key, long from, long to) {
    long low = from;
    long high = to;
    while (low < high) {
      long middle = (low + high) >>> 1;
      if (key(middle) <= key) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  long present() {
    return present;
  }

  private long word(long offset) {
    boolean reversed = dimension.isMaximized() && offset < present;
    return (reversed ? present - 1 - offset : offset) * ENTRY_WORDS;
  }

  private long countPresent() {
    long low = 0;
    long high = entries.words() / ENTRY_WORDS;
    if (high == 0 || !isMissingAt(high - 1)) {
      return high;
    }
    while (low < high) {
      long middle = (low + high) >>> 1;
      if (isMissingAt(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  private boolean isMissingAt(long entry) {
    return dimension.column().isMissing(entries.get(entry * ENTRY_WORDS + ID));
  }
}
