package io.skyline.internal.sort;

import static io.skyline.internal.sort.Pairs.ENTRY_WORDS;
import static io.skyline.internal.sort.Pairs.ITEM;
import static io.skyline.internal.sort.Pairs.KEY;

import io.skyline.Memory;
import io.skyline.internal.runtime.Scratch;
import java.util.Arrays;

/**
 * The stable sort of a run of entries that fits the cache: radix passes until every bucket is tiny,
 * then one insertion sort over all of them.
 */
public final class CacheSort {
  /** Two copies of this many entries fill a 512 KB second-level cache. */
  static final int MOST_ENTRIES = 1 << 14;

  private static final int INSERTION_ENTRIES = 16;
  private static final int MOST_DIGIT_BITS = 14;

  /** A pass over more than INSERTION_ENTRIES entries consumes at least 5 of the 64 bits. */
  private final int[][] endsByDepth = new int[Long.SIZE / 5 + 2][0];

  private long[] run = new long[0];
  private long[] spare = new long[0];

  static int bitLength(long unsigned) {
    return Long.SIZE - Long.numberOfLeadingZeros(unsigned);
  }

  /** Sorts the first {@code count} {@code (item, key)} pairs of an array by key. */
  public void sort(long[] entries, int count) {
    if (count > INSERTION_ENTRIES) {
      spare = Scratch.atLeast(spare, count * ENTRY_WORDS);
      distribute(entries, 0, count, 0);
    }
    insertionSort(entries, count);
  }

  void sort(Memory source, long from, Memory target, long to, int count) {
    if (count > 0) {
      run = Scratch.atLeast(run, count * ENTRY_WORDS);
      source.read(from * ENTRY_WORDS, run, 0, count * ENTRY_WORDS);
      sort(run, count);
      target.write(to * ENTRY_WORDS, run, 0, count * ENTRY_WORDS);
    }
  }

  private void distribute(long[] entries, int from, int to, int depth) {
    long smallest = Long.MAX_VALUE;
    long largest = Long.MIN_VALUE;
    for (int i = from; i < to; i++) {
      smallest = Math.min(smallest, entries[i * ENTRY_WORDS + KEY]);
      largest = Math.max(largest, entries[i * ENTRY_WORDS + KEY]);
    }
    if (smallest == largest) {
      return;
    }
    int digitBits = Math.min(MOST_DIGIT_BITS, bitLength(to - from) + 1);
    int shift = Math.max(0, bitLength(largest - smallest) - digitBits);
    int buckets = (int) ((largest - smallest) >>> shift) + 1;
    int[] ends = Scratch.atLeast(endsByDepth[depth], 1 << digitBits);
    endsByDepth[depth] = ends;
    Arrays.fill(ends, 0, buckets, 0);
    for (int i = from; i < to; i++) {
      ends[(int) ((entries[i * ENTRY_WORDS + KEY] - smallest) >>> shift)]++;
    }
    int fullest = countsToStarts(ends, buckets, from);
    scatter(entries, from, to, ends, smallest, shift);
    for (int bucket = 0; fullest > INSERTION_ENTRIES && shift > 0 && bucket < buckets; bucket++) {
      int start = bucket == 0 ? from : ends[bucket - 1];
      if (ends[bucket] - start > INSERTION_ENTRIES) {
        distribute(entries, start, ends[bucket], depth + 1);
      }
    }
  }

  /** Returns the largest count. */
  private static int countsToStarts(int[] counts, int buckets, int first) {
    int start = first;
    int fullest = 0;
    for (int bucket = 0; bucket < buckets; bucket++) {
      int count = counts[bucket];
      counts[bucket] = start;
      start += count;
      fullest = Math.max(fullest, count);
    }
    return fullest;
  }

  private void scatter(long[] entries, int from, int to, int[] cursors, long smallest, int shift) {
    long[] copy = spare;
    int words = (to - from) * ENTRY_WORDS;
    System.arraycopy(entries, from * ENTRY_WORDS, copy, 0, words);
    for (int at = 0; at < words; at += ENTRY_WORDS) {
      long key = copy[at + KEY];
      int word = cursors[(int) ((key - smallest) >>> shift)]++ * ENTRY_WORDS;
      entries[word + ITEM] = copy[at + ITEM];
      entries[word + KEY] = key;
    }
  }

  private static void insertionSort(long[] entries, int count) {
    for (int next = ENTRY_WORDS; next < count * ENTRY_WORDS; next += ENTRY_WORDS) {
      long key = entries[next + KEY];
      if (key >= entries[next - ENTRY_WORDS + KEY]) {
        continue;
      }
      long item = entries[next + ITEM];
      int at = next;
      do {
        entries[at + ITEM] = entries[at - ENTRY_WORDS + ITEM];
        entries[at + KEY] = entries[at - ENTRY_WORDS + KEY];
        at -= ENTRY_WORDS;
      } while (at > 0 && key < entries[at - ENTRY_WORDS + KEY]);
      entries[at + ITEM] = item;
      entries[at + KEY] = key;
    }
  }
}
