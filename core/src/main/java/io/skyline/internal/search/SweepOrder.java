package io.skyline.internal.search;

import io.skyline.internal.key.Context;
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
  private Candidates candidates;
  private boolean hasThird;
  private long blocksSeen;

  SweepOrder(Context context) {
    this.context = context;
    first = context.newPairs();
    second = context.newPairs();
    third = context.newPairs();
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
    int firstDim = candidates.varyingDim(0);
    return offset > 0
        && last.key(offset) == last.key(offset - 1)
        && second.key(offset) == second.key(offset - 1)
        && candidates.key(last.item(offset), firstDim)
            == candidates.key(last.item(offset - 1), firstDim);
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

  private void fillFirst(int unusedWorker, long from, long to) {
    int dim = candidates.varyingDim(0);
    for (long position = from; position < to; position++) {
      first.set(position, position, candidates.key(position, dim));
    }
  }

  private void fillLater(int unusedWorker, long from, long to) {
    fill(second, first, candidates.varyingDim(candidates.varyingDims() > 1 ? 1 : 0), from, to);
    if (hasThird) {
      fill(third, first, candidates.varyingDim(2), from, to);
    }
  }

  private void fill(Pairs target, Pairs positions, int dim, long from, long to) {
    for (long offset = from; offset < to; offset++) {
      long position = positions.item(offset);
      target.set(offset, position, candidates.key(position, dim));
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
        fill(third, second, candidates.varyingDim(2), start, end);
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
