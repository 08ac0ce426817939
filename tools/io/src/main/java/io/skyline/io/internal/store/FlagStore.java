package io.skyline.io.internal.store;

import io.skyline.Allocator;
import io.skyline.RowSet;

/**
 * A growable set of rows, one bit each, that takes no memory until a row is added.
 *
 * <p>Thread safety: one thread writes, and afterwards any may read.
 */
public final class FlagStore implements AutoCloseable {
  private final CellStore words;

  public FlagStore(Allocator allocator) {
    this.words = new CellStore(allocator);
  }

  /** Adds a row. Rows may come in any order. */
  public void set(long row) {
    long word = row / Long.SIZE;
    while (words.size() <= word) {
      words.append(0);
    }
    words.set(word, words.get(word) | (1L << row));
  }

  /** Returns whether a row was added. */
  public boolean get(long row) {
    long word = row / Long.SIZE;
    return word < words.size() && (words.get(word) & (1L << row)) != 0;
  }

  /** Returns whether no row was added. */
  public boolean isEmpty() {
    return words.size() == 0;
  }

  public void clear() {
    words.truncate(0);
  }

  /** Keeps only these rows, and numbers them from 0. */
  public void keep(RowSet rows) {
    for (long kept = 0; kept < rows.size() && kept / Long.SIZE < words.size(); kept++) {
      long others = words.get(kept / Long.SIZE) & ~(1L << kept);
      words.set(kept / Long.SIZE, get(rows.id(kept)) ? others | (1L << kept) : others);
    }
    long lastWord = rows.size() / Long.SIZE;
    if (lastWord < words.size()) {
      words.set(lastWord, words.get(lastWord) & ((1L << rows.size()) - 1));
      words.truncate(lastWord + 1);
    }
  }

  @Override
  public void close() {
    words.close();
  }
}
