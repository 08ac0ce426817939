package io.skyline.internal.sort;

import static io.skyline.internal.sort.Pairs.ENTRY_WORDS;

import io.skyline.Memory;
import io.skyline.internal.runtime.PerWorker;
import io.skyline.internal.runtime.Task;
import io.skyline.internal.runtime.Workers;
import java.util.ArrayList;
import java.util.List;

/**
 * A stable, parallel, most-significant-digit radix sort of {@code (item, key)} entries by signed
 * key.
 *
 * <p>Each pass spreads the key range that is really there over the buckets, so skew costs a further
 * pass over the crowded buckets only. A bucket that fits the cache is finished by a {@link
 * CacheSort}. Not thread-safe.
 */
public final class RadixSort {
  /** Below this, sharing one pass between threads costs more than it saves. */
  private static final long SHARED_PASS_ENTRIES = 1 << 16;

  private static final int BUCKETS_PER_TASK = 4;

  private final Workers workers;
  private final PerWorker<Sorter> sorters;
  private final List<SharedPass> sharedPasses = new ArrayList<>();

  public RadixSort(Workers workers) {
    this.workers = workers;
    this.sorters = new PerWorker<>(workers, Sorter::new);
  }

  /** Returns how much scratch memory a sort of this many entries needs. */
  public static long scratchWords(long entries) {
    return entries <= CacheSort.MOST_ENTRIES ? 0 : entries * ENTRY_WORDS;
  }

  /** Sorts the entries from {@code from} up to {@code to} in place. */
  public void sort(Memory entries, long from, long to, Memory scratch) {
    if (to - from <= CacheSort.MOST_ENTRIES) {
      sorters.get(0).cacheSort.sort(entries, from, entries, from, (int) (to - from));
      return;
    }
    RadixPass first = sharedPass(0).pass;
    first.aimAtAll(entries, from, scratch, to - from);
    sharedPass(0).sort();
  }

  private SharedPass sharedPass(int depth) {
    if (depth == sharedPasses.size()) {
      sharedPasses.add(new SharedPass(depth));
    }
    return sharedPasses.get(depth);
  }

  /** A pass over a range so large that all threads work on it together. */
  private final class SharedPass {
    private final int depth;
    private final RadixPass pass = new RadixPass(workers, workers.threads());
    private final Task measure = (worker, slice, end) -> pass.measure((int) slice);
    private final Task count = (worker, slice, end) -> pass.count((int) slice);
    private final Task scatter = (worker, slice, end) -> pass.scatter((int) slice);
    private final Task bringHome = (worker, slice, end) -> pass.bringHome((int) slice);
    private final Task finishBuckets = this::finishBuckets;

    SharedPass(int depth) {
      this.depth = depth;
    }

    void sort() {
      if (!pass.sampleDescends()) {
        workers.run(pass.slices(), 1, measure);
        if (pass.isSorted()) {
          workers.run(pass.slices(), 1, bringHome);
          return;
        }
      }
      pass.chooseDigit();
      workers.run(pass.slices(), 1, count);
      pass.layOutBuckets();
      workers.run(pass.slices(), 1, scatter);
      workers.run(pass.buckets(), BUCKETS_PER_TASK, finishBuckets);
      for (int bucket = 0; bucket < pass.buckets(); bucket++) {
        if (isCrowded(bucket)) {
          SharedPass deeper = sharedPass(depth + 1);
          deeper.pass.aimAtBucket(pass, bucket);
          deeper.sort();
        }
      }
    }

    private void finishBuckets(int worker, long from, long to) {
      for (int bucket = (int) from; bucket < to; bucket++) {
        if (!isCrowded(bucket)) {
          sorters.get(worker).finish(pass, bucket, 0);
        }
      }
    }

    /** One thread alone on such a bucket would leave the others idle. */
    private boolean isCrowded(int bucket) {
      long share = pass.size() / ((long) pass.slices() * BUCKETS_PER_TASK * 2);
      return pass.bucketSize(bucket) > Math.max(SHARED_PASS_ENTRIES, share);
    }
  }

  /** Finishes buckets on one thread. */
  private final class Sorter {
    private final CacheSort cacheSort = new CacheSort();
    private final List<RadixPass> passes = new ArrayList<>();

    void finish(RadixPass parent, int bucket, int depth) {
      if (parent.bucketSize(bucket) <= CacheSort.MOST_ENTRIES) {
        parent.finishInCache(bucket, cacheSort);
        return;
      }
      if (depth == passes.size()) {
        passes.add(new RadixPass(workers, 1));
      }
      RadixPass pass = passes.get(depth);
      pass.aimAtBucket(parent, bucket);
      if (!pass.sampleDescends()) {
        pass.measure(0);
        if (pass.isSorted()) {
          pass.bringHome(0);
          return;
        }
      }
      pass.chooseDigit();
      pass.count(0);
      pass.layOutBuckets();
      pass.scatter(0);
      for (int inner = 0; inner < pass.buckets(); inner++) {
        finish(pass, inner, depth + 1);
      }
    }
  }
}
