package io.skyline.internal.key;

import static io.skyline.internal.sort.Pairs.ENTRY_WORDS;
import static io.skyline.internal.sort.Pairs.ITEM;
import static io.skyline.internal.sort.Pairs.KEY;

import io.skyline.Memory;
import io.skyline.MissingPolicy;
import io.skyline.internal.sort.SortedKeys;
import java.util.Objects;

/** A column's stored index, read best first in a criterion's direction. Missing rows come last. */
public final class StoredIndex implements SortedKeys {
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

  /** Returns whether the query can be answered from stored indexes alone. */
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

  public long rowId(long offset) {
    return entries.get(word(offset) + ITEM);
  }

  @Override
  public long key(long offset) {
    return dimension.keyOfCell(entries.get(word(offset) + KEY), rowId(offset));
  }

  /** Fills an array with the {@code (row id, key)} pairs from an offset on. */
  public void read(long offset, long[] pairs, int count) {
    int reversed =
        dimension.isMaximized() ? (int) Math.max(0, Math.min(count, present - offset)) : 0;
    if (reversed > 0) {
      entries.read(word(offset + reversed - 1), pairs, 0, reversed * ENTRY_WORDS);
      reverse(pairs, reversed);
    }
    if (reversed < count) {
      entries.read(
          word(offset + reversed), pairs, reversed * ENTRY_WORDS, (count - reversed) * ENTRY_WORDS);
    }
    for (int at = 0; at < count * ENTRY_WORDS; at += ENTRY_WORDS) {
      pairs[at + KEY] = dimension.keyOfCell(pairs[at + KEY], pairs[at + ITEM]);
    }
  }

  long present() {
    return present;
  }

  private long word(long offset) {
    boolean reversed = dimension.isMaximized() && offset < present;
    return (reversed ? present - 1 - offset : offset) * ENTRY_WORDS;
  }

  private static void reverse(long[] pairs, int count) {
    for (int low = 0, high = (count - 1) * ENTRY_WORDS;
        low < high;
        low += ENTRY_WORDS, high -= ENTRY_WORDS) {
      for (int word = 0; word < ENTRY_WORDS; word++) {
        long moved = pairs[low + word];
        pairs[low + word] = pairs[high + word];
        pairs[high + word] = moved;
      }
    }
  }

  private long countPresent() {
    long size = entries.words() / ENTRY_WORDS;
    SortedKeys missingFlags = entry -> isMissingAt(entry) ? 1 : 0;
    return size == 0 || !isMissingAt(size - 1) ? size : missingFlags.firstAbove(0, 0, size);
  }

  private boolean isMissingAt(long entry) {
    return dimension.column().isMissing(entries.get(entry * ENTRY_WORDS + ITEM));
  }
}
