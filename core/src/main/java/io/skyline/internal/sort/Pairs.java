package io.skyline.internal.sort;

import io.skyline.Memory;
import io.skyline.internal.runtime.Buffer;
import io.skyline.internal.runtime.Workspace;

/**
 * A packed array of 16-byte entries. Once sorted, it is the paper's dimensional index.
 *
 * <pre>
 *   word 2i      id of entry i
 *   word 2i + 1  value of entry i, as a key
 * </pre>
 */
public final class Pairs {
  public static final int ENTRY_WORDS = 2;
  public static final int ID = 0;
  public static final int KEY = 1;

  private final Buffer buffer;
  private Memory entries;
  private long size;

  public Pairs(Workspace workspace) {
    buffer = workspace.newBuffer();
    entries = buffer.memory();
  }

  /** Makes it this many entries long, of undefined content. */
  public void reset(long size) {
    entries = buffer.reserve(size * ENTRY_WORDS);
    this.size = size;
  }

  /** Drops the entries from this offset on. */
  public void truncate(long size) {
    this.size = size;
  }

  public void add(long id, long key) {
    if ((size + 1) * ENTRY_WORDS > entries.words()) {
      entries = buffer.extend((size + 1) * ENTRY_WORDS);
    }
    set(size++, id, key);
  }

  public void set(long offset, long id, long key) {
    entries.set(offset * ENTRY_WORDS + ID, id);
    entries.set(offset * ENTRY_WORDS + KEY, key);
  }

  public void setId(long offset, long id) {
    entries.set(offset * ENTRY_WORDS + ID, id);
  }

  public long size() {
    return size;
  }

  public long id(long offset) {
    return entries.get(offset * ENTRY_WORDS + ID);
  }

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

  /** Returns the offset of the first entry whose key is at least this one, if they are sorted. */
  public long firstAtLeast(long key) {
    long low = 0;
    long high = size;
    while (low < high) {
      long middle = (low + high) >>> 1;
      if (key(middle) < key) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  Memory entries() {
    return entries;
  }
}
