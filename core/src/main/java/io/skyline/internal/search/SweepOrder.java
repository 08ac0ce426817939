package io.skyline.internal.search;

import io.skyline.internal.key.Context;
import io.skyline.internal.runtime.PerWorker;
import io.skyline.internal.runtime.Task;
import io.skyline.internal.scan.Candidates;
import io.skyline.internal.sort.Pairs;

/**
 * The candidates in the order of a sweep: by their first varying dimension, then by the second, and
 * then by the third. So no row comes after one that it dominates. The keys are copied into that
 * order, because threads can share those scattered reads, and a sweep is then a sequential one.
 */
public final class SweepOrder {
  public static final int MOST_DIMS = 3;

  private static final int GRAIN = 1 << 14;
  private static final int CHUNK_ROWS = 256;

  /** Up to this many tied rows are ordered where they lie, without the cost of starting a sort. */
  private static final int MOST_INSERTED = 12;

  private final Context context;

  // Positions, keyed by one dimension each.
  private final Pairs first;
  private final Pairs second;
  private final Pairs third;

  private final Task fillFirst = this::fillFirst;
  private final Task fillLater = this::fillLater;
  private final Task listSecond = this::listSecond;
  private final Task writeRanks = this::writeRanks;
  private final PerWorker<long[]> chunks;
  private Candidates candidates;
  private boolean hasThird;
  private long blocksSeen;

  SweepOrder(Context context) {
    this.context = context;
    first = context.newPairs();
    second = context.newPairs();
    third = context.newPairs();
    chunks = new PerWorker<>(context.workers(), () -> new long[CHUNK_ROWS * Pairs.ENTRY_WORDS]);
    candidates = new Candidates(context.workspace());
  }

  /** Orders candidates that vary in at most {@link #MOST_DIMS}. */
  public void build(Candidates candidates) {
    this.candidates = candidates;
    hasThird = candidates.varyingDims() == MOST_DIMS;
    first.reset(size());
    second.reset(size());
    third.reset(hasThird ? size() : 0);
    forAll(fillFirst);
    context.sorter().sort(first);
    forAll(fillLater);
    breakTies(first, 0, size());
  }

  public long size() {
    return candidates.size();
  }

  public boolean hasThird() {
    return hasThird;
  }

  /** Returns the keys of the second dimension, which is the first again if no other varies. */
  public Pairs second() {
    return second;
  }

  /** Returns the keys of the last dimension. Their items are the positions of the rows. */
  public Pairs last() {
    return hasThird ? third : second;
  }

  public boolean equalsPrevious(long offset) {
    Pairs last = last();
    return offset > 0
        && last.key(offset) == last.key(offset - 1)
        && second.key(offset) == second.key(offset - 1)
        && firstKey(offset) == firstKey(offset - 1);
  }

  /** With three dimensions, makes the items of {@link #second} their ranks. Ties go by offset. */
  void rankSecond() {
    forAll(listSecond);
    context.sorter().sort(first);
    forAll(writeRanks);
  }

  private void forAll(Task task) {
    context.workers().run(size(), context.tuning().taskRows(GRAIN), task);
  }

  /** With three dimensions, {@link #rankSecond} may have put the first list to another use. */
  private long firstKey(long offset) {
    return hasThird
        ? candidates.key(third.item(offset), candidates.varyingDim(0))
        : first.key(offset);
  }

  private void fillFirst(int worker, long from, long to) {
    long[] chunk = chunks.get(worker);
    for (long start = from; start < to; start += CHUNK_ROWS) {
      int count = (int) Math.min(CHUNK_ROWS, to - start);
      for (int i = 0; i < count; i++) {
        chunk[i * Pairs.ENTRY_WORDS + Pairs.ITEM] = start + i;
      }
      candidates.fillKeys(chunk, count, candidates.varyingDim(0));
      first.write(start, chunk, count);
    }
  }

  private void fillLater(int worker, long from, long to) {
    long[] chunk = chunks.get(worker);
    for (long start = from; start < to; start += CHUNK_ROWS) {
      int count = (int) Math.min(CHUNK_ROWS, to - start);
      first.read(start, chunk, count);
      candidates.fillKeys(
          chunk, count, candidates.varyingDim(candidates.varyingDims() > 1 ? 1 : 0));
      second.write(start, chunk, count);
      if (hasThird) {
        candidates.fillKeys(chunk, count, candidates.varyingDim(2));
        third.write(start, chunk, count);
      }
    }
  }

  /** Makes the third list follow the second, in a range where that has been reordered. */
  private void refillThird(long from, long to) {
    for (long offset = from; offset < to; offset++) {
      long position = second.item(offset);
      if (third.item(offset) != position) {
        third.set(offset, position, candidates.key(position, candidates.varyingDim(2)));
      }
    }
  }

  private void listSecond(int unusedWorker, long from, long to) {
    for (long offset = from; offset < to; offset++) {
      first.set(offset, offset, second.key(offset));
    }
  }

  private void writeRanks(int unusedWorker, long from, long to) {
    for (long rank = from; rank < to; rank++) {
      second.setItem(first.item(rank), rank);
    }
  }

  /** Sorts each block of equal keys in one dimension by the next. */
  private void breakTies(Pairs sorted, long from, long to) {
    Pairs next = sorted == first ? second : third;
    for (long start = nextBlock(sorted, from, to), end;
        start < to;
        start = nextBlock(sorted, end, to)) {
      context.workers().checkCancelled(blocksSeen++);
      end = sorted.blockEnd(start, to);
      if (end - start <= MOST_INSERTED) {
        insertionSort(next, start, end);
      } else {
        context.sorter().sort(next, start, end);
      }
      if (next != last()) {
        refillThird(start, end);
        breakTies(second, start, end);
      }
    }
  }

  /** Returns where the next block of two or more equal keys starts, or else {@code to}. */
  private static long nextBlock(Pairs sorted, long from, long to) {
    for (long offset = from + 1; offset < to; offset++) {
      if (sorted.key(offset) == sorted.key(offset - 1)) {
        return offset - 1;
      }
    }
    return to;
  }

  private static void insertionSort(Pairs rows, long from, long to) {
    for (long next = from + 1; next < to; next++) {
      long item = rows.item(next);
      long key = rows.key(next);
      long at = next;
      for (; at > from && rows.key(at - 1) > key; at--) {
        rows.set(at, rows.item(at - 1), rows.key(at - 1));
      }
      rows.set(at, item, key);
    }
  }
}
