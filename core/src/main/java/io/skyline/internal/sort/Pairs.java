package io.skyline.internal.sort;

import io.skyline.Memory;
import io.skyline.internal.runtime.Buffer;
import io.skyline.internal.runtime.Workspace;

/**
 * A list of 16-byte pairs in working memory. A pair is a key, which {@link PairSorter} sorts by,
 * and an item that goes with it. Whoever owns a list says what the two words mean.
 *
 * <pre>
 *   word 2i      item of pair i
 *   word 2i + 1  key of pair i
 * </pre>
 */
public final class Pairs implements SortedKeys {
  public static final int ENTRY_WORDS = 2;
  public static final int ITEM = 0;
  public static final int KEY = 1;

  private final Buffer buffer;
  private Memory entries;
  private long size;

  public Pairs(Workspace workspace) {
    buffer = workspace.newBuffer();
    entries = buffer.memory();
  }

  /** Makes it this many pairs long, of undefined content. */
  public void reset(long size) {
    entries = buffer.reserve(size * ENTRY_WORDS);
    this.size = size;
  }

  /** Drops the pairs from this offset on. */
  public void truncate(long size) {
    this.size = size;
  }

  public void add(long item, long key) {
    if ((size + 1) * ENTRY_WORDS > entries.words()) {
      entries = buffer.extend((size + 1) * ENTRY_WORDS);
    }
    set(size++, item, key);
  }

  /** Appends {@code count} pairs from the start of an array. */
  public void addAll(long[] source, int count) {
    entries = buffer.extend((size + count) * ENTRY_WORDS);
    write(size, source, count);
    size += count;
  }

  public void set(long offset, long item, long key) {
    entries.set(offset * ENTRY_WORDS + ITEM, item);
    entries.set(offset * ENTRY_WORDS + KEY, key);
  }

  public void setItem(long offset, long item) {
    entries.set(offset * ENTRY_WORDS + ITEM, item);
  }

  /** Swaps a pair and the next if that has a lower key. */
  public void orderWithNext(long offset) {
    long item = item(offset);
    long key = key(offset);
    if (key(offset + 1) < key) {
      set(offset, item(offset + 1), key(offset + 1));
      set(offset + 1, item, key);
    }
  }

  /** Copies {@code count} pairs from an offset on to the start of an array. */
  public void read(long offset, long[] target, int count) {
    entries.read(offset * ENTRY_WORDS, target, 0, count * ENTRY_WORDS);
  }

  /** Copies {@code count} pairs from the start of an array to an offset. */
  public void write(long offset, long[] source, int count) {
    entries.write(offset * ENTRY_WORDS, source, 0, count * ENTRY_WORDS);
  }

  public long size() {
    return size;
  }

  public long item(long offset) {
    return entries.get(offset * ENTRY_WORDS + ITEM);
  }

  @Override
  public long key(long offset) {
    return entries.get(offset * ENTRY_WORDS + KEY);
  }

  /** Returns where the run of equal keys that starts at {@code offset} ends, at most at a limit. */
  public long blockEnd(long offset, long limit) {
    long key = key(offset);
    long end = offset + 1;
    while (end < limit && key(end) == key) {
      end++;
    }
    return end;
  }

  Memory entries() {
    return entries;
  }
}
