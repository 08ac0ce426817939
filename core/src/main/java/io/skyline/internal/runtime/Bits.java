package io.skyline.internal.runtime;

import io.skyline.Memory;

/** A bitset with {@code long} indexes in working memory. */
public final class Bits {
  private final Buffer buffer;
  private Memory words;

  public Bits(Workspace workspace) {
    buffer = workspace.newBuffer();
    words = buffer.memory();
  }

  public static long wordsFor(long bits) {
    return (bits + Long.SIZE - 1) / Long.SIZE;
  }

  /** Makes room for this many bits, all clear. */
  public void reset(long bits) {
    words = buffer.reserveZeroed(wordsFor(bits));
  }

  public boolean get(long bit) {
    return (words.get(bit >>> 6) >>> bit & 1) != 0;
  }

  /**
   * Returns the first set bit from this one on, or {@code size} if the set of that size has none.
   */
  public long next(long from, long size) {
    for (long bit = from; bit < size; bit = (bit | Long.SIZE - 1) + 1) {
      long word = words.get(bit >>> 6) >>> bit;
      if (word != 0) {
        return bit + Long.numberOfTrailingZeros(word);
      }
    }
    return size;
  }

  /**
   * Lists the set bits of a range at the start of an array, and returns their number. The range
   * ends at a multiple of 64 or with the set.
   */
  public int list(long from, long to, long[] bits) {
    int count = 0;
    long wanted = -1L << from;
    for (long first = from & -Long.SIZE; first < to; first += Long.SIZE) {
      for (long word = words.get(first >>> 6) & wanted; word != 0; word &= word - 1) {
        bits[count++] = first + Long.numberOfTrailingZeros(word);
      }
      wanted = -1;
    }
    return count;
  }

  /** Sets every bit that another set of at least this size has. */
  public void addAll(Bits other, long size) {
    for (long word = 0; word < wordsFor(size); word++) {
      words.set(word, words.get(word) | other.words.get(word));
    }
  }

  /** Sets a bit. Of two threads that write one word at once, one may lose its bit. */
  public void set(long bit) {
    words.set(bit >>> 6, words.get(bit >>> 6) | 1L << bit);
  }

  /** Sets the bits that the first {@code count} words of an array name. */
  public void setAll(long[] bits, int count) {
    Memory all = words;
    for (int i = 0; i < count; i++) {
      long bit = bits[i];
      all.set(bit >>> 6, all.get(bit >>> 6) | 1L << bit);
    }
  }
}
