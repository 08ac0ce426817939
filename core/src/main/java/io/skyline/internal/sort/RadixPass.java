package io.skyline.internal.sort;

import static io.skyline.internal.sort.Pairs.ENTRY_WORDS;
import static io.skyline.internal.sort.Pairs.ITEM;
import static io.skyline.internal.sort.Pairs.KEY;

import io.skyline.Allocator;
import io.skyline.Memory;
import io.skyline.internal.runtime.Workers;
import java.util.Arrays;

/**
 * One distribution of a range of entries into buckets, from a source to a target. The range is cut
 * into slices that threads can take independently. Source and target swap at each depth; the one
 * that must hold the result is <em>home</em>.
 */
final class RadixPass {
  /** More write streams than this fall out of the second-level cache. */
  private static final int MOST_DIGIT_BITS = 11;

  /** Buckets aim at 2^9 entries, far below the cache sort's limit, to leave room for skew. */
  private static final int BUCKET_SIZE_BITS = 9;

  private static final int CHUNK_ENTRIES = 1024;
  private static final int SAMPLED_KEYS = 128;

  private final Workers workers;
  private final Slice[] slices;
  private final long[] bucketStarts = new long[(1 << MOST_DIGIT_BITS) + 1];
  private Memory source = Allocator.heap().allocate(0);
  private Memory target = source;
  private long sourceStart;
  private long targetStart;
  private boolean sourceIsHome;
  private long size;
  private long smallestKey;
  private long largestKey;
  private int shift;
  private int buckets;

  RadixPass(Workers workers, int sliceCount) {
    this.workers = workers;
    slices = new Slice[sliceCount];
    Arrays.setAll(slices, i -> new Slice());
  }

  void aimAtAll(Memory entries, long from, Memory scratch, long size) {
    source = entries;
    sourceStart = from;
    target = scratch;
    targetStart = 0;
    sourceIsHome = true;
    this.size = size;
  }

  void aimAtBucket(RadixPass parent, int bucket) {
    source = parent.target;
    sourceStart = parent.targetStart + parent.bucketStarts[bucket];
    target = parent.source;
    targetStart = parent.sourceStart + parent.bucketStarts[bucket];
    sourceIsHome = !parent.sourceIsHome;
    size = parent.bucketSize(bucket);
  }

  int slices() {
    return slices.length;
  }

  long size() {
    return size;
  }

  int buckets() {
    return buckets;
  }

  long bucketSize(int bucket) {
    return bucketStarts[bucket + 1] - bucketStarts[bucket];
  }

  /**
   * Takes the span of the buckets from a sample of the keys, since a zero or an outlier among
   * doubles would leave most buckets of the whole range empty. The two at the ends take the rest.
   * Returns true if the sample is out of order. Then nothing is left to {@link #measure}.
   */
  boolean sampleDescends() {
    smallestKey = Long.MAX_VALUE;
    largestKey = Long.MIN_VALUE;
    boolean descends = false;
    for (int i = 0; i < SAMPLED_KEYS; i++) {
      long key =
          source.get((sourceStart + Words.sampleOffset(i, SAMPLED_KEYS, size)) * ENTRY_WORDS + KEY);
      descends |= key < largestKey;
      smallestKey = Math.min(smallestKey, key);
      largestKey = Math.max(largestKey, key);
    }
    return descends;
  }

  /** Finds the range of a slice's keys, and whether they ascend. */
  void measure(int index) {
    Slice slice = slices[index];
    slice.smallest = Long.MAX_VALUE;
    slice.largest = Long.MIN_VALUE;
    slice.ascends = true;
    for (long at = start(index); at < start(index + 1); at += CHUNK_ENTRIES) {
      slice.measure(load(index, at));
    }
  }

  boolean isSorted() {
    long largest = Long.MIN_VALUE;
    for (Slice slice : slices) {
      if (!slice.ascends || slice.smallest < largest) {
        return false;
      }
      largest = Math.max(largest, slice.largest);
    }
    return true;
  }

  /** Puts a slice that is already sorted where the result belongs. */
  void bringHome(int index) {
    for (long at = start(index); !sourceIsHome && at < start(index + 1); at += CHUNK_ENTRIES) {
      target.write((targetStart + at) * ENTRY_WORDS, slices[index].chunk, 0, load(index, at));
    }
  }

  /** If the sampled keys were all equal, the buckets span the measured range. */
  void chooseDigit() {
    if (smallestKey == largestKey) {
      for (Slice slice : slices) {
        smallestKey = Math.min(smallestKey, slice.smallest);
        largestKey = Math.max(largestKey, slice.largest);
      }
    }
    int digitBits = Math.min(MOST_DIGIT_BITS, CacheSort.bitLength(size) - BUCKET_SIZE_BITS);
    shift = Math.max(0, CacheSort.bitLength(largestKey - smallestKey) - digitBits);
    buckets = (int) ((largestKey - smallestKey) >>> shift) + 1;
  }

  void count(int index) {
    Slice slice = slices[index];
    Arrays.fill(slice.cursors, 0, buckets, 0);
    for (long at = start(index); at < start(index + 1); at += CHUNK_ENTRIES) {
      slice.count(load(index, at));
    }
  }

  /** Turns each slice's counts into its first offset in each bucket. */
  void layOutBuckets() {
    long offset = 0;
    for (int bucket = 0; bucket < buckets; bucket++) {
      bucketStarts[bucket] = offset;
      for (Slice slice : slices) {
        long count = slice.cursors[bucket];
        slice.cursors[bucket] = targetStart + offset;
        offset += count;
      }
    }
    bucketStarts[buckets] = offset;
  }

  void scatter(int index) {
    for (long at = start(index); at < start(index + 1); at += CHUNK_ENTRIES) {
      slices[index].scatter(load(index, at));
    }
  }

  void finishInCache(int bucket, CacheSort cacheSort) {
    long offset = bucketStarts[bucket];
    cacheSort.sort(
        target,
        targetStart + offset,
        sourceIsHome ? source : target,
        (sourceIsHome ? sourceStart : targetStart) + offset,
        (int) bucketSize(bucket));
  }

  private int bucketOf(long key) {
    return (int) ((Math.max(smallestKey, Math.min(largestKey, key)) - smallestKey) >>> shift);
  }

  private long start(int slice) {
    return size * slice / slices.length;
  }

  /** Reads the next chunk of a slice and returns its length in words. */
  private int load(int index, long at) {
    workers.checkCancelled();
    int words = (int) Math.min(CHUNK_ENTRIES, start(index + 1) - at) * ENTRY_WORDS;
    source.read((sourceStart + at) * ENTRY_WORDS, slices[index].chunk, 0, words);
    return words;
  }

  private final class Slice {
    final long[] chunk = new long[CHUNK_ENTRIES * ENTRY_WORDS];
    final long[] cursors = new long[1 << MOST_DIGIT_BITS];
    long smallest;
    long largest;
    boolean ascends;

    void measure(int words) {
      long low = smallest;
      long high = largest;
      long descents = 0;
      for (int at = KEY; at < words; at += ENTRY_WORDS) {
        low = Math.min(low, chunk[at]);
        high = Math.max(high, chunk[at]);
        descents |= high ^ chunk[at];
      }
      smallest = low;
      largest = high;
      ascends &= descents == 0;
    }

    void count(int words) {
      for (int at = KEY; at < words; at += ENTRY_WORDS) {
        cursors[bucketOf(chunk[at])]++;
      }
    }

    void scatter(int words) {
      Memory entries = target;
      for (int at = 0; at < words; at += ENTRY_WORDS) {
        long key = chunk[at + KEY];
        long word = cursors[bucketOf(key)]++ * ENTRY_WORDS;
        entries.set(word + ITEM, chunk[at + ITEM]);
        entries.set(word + KEY, key);
      }
    }
  }
}
