package io.skyline.io.internal.parquet.value;

import org.jspecify.annotations.Nullable;

/**
 * Remembers the latest texts of a long column of dictionary entries, so that grouping by it does
 * not decode a string for every row. Threads may race on it, because an entry is immutable.
 */
final class RepeatedTexts {
  private static final int SLOTS = 512;
  private static final int LONGEST = 100;
  private static final int FEWEST_ROWS = 1 << 11;
  private static final int FEWEST_REPEATS = 16;

  private record Entry(long cell, String text) {}

  private final TypedLeaf leaf;
  private final @Nullable Entry[] entries = new Entry[SLOTS];

  RepeatedTexts(TypedLeaf leaf) {
    this.leaf = leaf;
  }

  static boolean pays(TypedLeaf leaf) {
    long rows = leaf.values().rowCount();
    return rows >= FEWEST_ROWS && leaf.values().stringCount() <= rows / FEWEST_REPEATS;
  }

  @Nullable String text(long row) {
    if (leaf.values().isNull(row)) {
      return null;
    }
    long cell = leaf.values().cell(row);
    int slot = (int) cell & (SLOTS - 1);
    Entry entry = entries[slot];
    if (entry != null && entry.cell() == cell) {
      return entry.text();
    }
    String text = leaf.text(row);
    if (text != null && text.length() <= LONGEST) {
      entries[slot] = new Entry(cell, text);
    }
    return text;
  }
}
