package io.skyline.internal.search;

import io.skyline.internal.key.Context;
import io.skyline.internal.runtime.PerWorker;
import io.skyline.internal.runtime.Task;
import io.skyline.internal.scan.Candidates;
import io.skyline.internal.sort.CacheSort;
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

  /** Marks the item of a row that equals the one before it. */
  private static final long COPY = Long.MIN_VALUE;

  private final Context context;

  // Positions, keyed by one dimension each.
  private final Pairs first;
  private final Pairs second;
  private final Pairs third;

  private final Task fillFirst = this::fillFirst;
  private final Task fillLater = this::fillLater;
  private final Task breakShortTies = this::breakShortTies;
  private final Task listSecond = this::listSecond;
  private final Task writeRanks = this::writeRanks;
  private final PerWorker<long[]> chunks;
  private final PerWorker<int[]> tieLists;
  private final PerWorker<CacheSort> sorts;

  /** A block of ties up to this length is <em>short</em>: one thread sorts it in its chunk. */
  private final int mostShortRows;

  private Candidates candidates;
  private boolean hasThird;

  SweepOrder(Context context) {
    this.context = context;
    first = context.newPairs();
    second = context.newPairs();
    third = context.newPairs();
    chunks = new PerWorker<>(context.workers(), () -> new long[CHUNK_ROWS * Pairs.ENTRY_WORDS]);
    tieLists = new PerWorker<>(context.workers(), () -> new int[CHUNK_ROWS]);
    sorts = new PerWorker<>(context.workers(), CacheSort::new);
    mostShortRows = Math.max(2, context.tuning().taskRows(CHUNK_ROWS));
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
    forAll(breakShortTies);
    breakLongTies();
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

  /** Returns the keys of the last dimension. Each item has a {@link #position}. */
  public Pairs last() {
    return hasThird ? third : second;
  }

  public static long position(long item) {
    return item & ~COPY;
  }

  /** Returns whether an item of {@link #last} is of a row that equals the one before it. */
  public static boolean isCopy(long item) {
    return (item & COPY) != 0;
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

  /** Orders the short blocks of equal first keys that start in a range. */
  private void breakShortTies(int worker, long from, long to) {
    long unseen = from == 0 ? 0 : first.blockEnd(from - 1, to);
    int[] ties = tieLists.get(worker);
    for (long offset = from; offset < to; offset += CHUNK_ROWS - 1) {
      int count = listTies(worker, offset, Math.min(size(), to + 1), ties);
      for (int i = 0; i < count; i++) {
        long start = offset + ties[i];
        if (start >= unseen) {
          unseen = first.blockEnd(start, Math.min(size(), to + mostShortRows));
          if (unseen - start <= mostShortRows) {
            orderBlock(worker, start, unseen);
          }
        }
      }
    }
  }

  /** Lists the rows of one chunk whose first key equals the next row's, and counts them. */
  private int listTies(int worker, long from, long limit, int[] ties) {
    long[] chunk = chunks.get(worker);
    int rows = (int) Math.min(CHUNK_ROWS, limit - from);
    first.read(from, chunk, rows);
    int count = 0;
    for (int at = Pairs.KEY; at < (rows - 1) * Pairs.ENTRY_WORDS; at += Pairs.ENTRY_WORDS) {
      if (chunk[at] == chunk[at + Pairs.ENTRY_WORDS]) {
        ties[count++] = at / Pairs.ENTRY_WORDS;
      }
    }
    return count;
  }

  /**
   * Orders the long blocks. It looks at keys half a short block apart, so two neighbours among
   * those are equal wherever a long block lies.
   */
  private void breakLongTies() {
    long step = mostShortRows / 2;
    for (long offset = 0, end; offset + step < size(); offset = end) {
      long key = first.key(offset);
      end = offset + step;
      if (first.key(end) == key) {
        long start = first.firstAtLeast(key, Math.max(0, offset - step), offset);
        end = first.firstAbove(key, end, size());
        if (end - start > mostShortRows) {
          context.workers().checkCancelled();
          orderBlock(0, start, end);
        }
      }
    }
  }

  /** Sorts a block of equal first keys by the later ones. */
  private void orderBlock(int worker, long from, long to) {
    sort(worker, second, from, to);
    if (!hasThird) {
      markCopies(second, from, to);
      return;
    }
    refillThird(from, to);
    for (long start = nextBlock(second, from, to), end, blocks = 1;
        start < to;
        start = nextBlock(second, end, to)) {
      context.workers().checkCancelled(blocks++);
      end = second.blockEnd(start, to);
      sort(worker, third, start, end);
      markCopies(third, start, end);
    }
  }

  /** Takes sorted rows that are equal in all earlier dimensions. */
  private static void markCopies(Pairs last, long from, long to) {
    for (long offset = from + 1; offset < to; offset++) {
      if (last.key(offset) == last.key(offset - 1)) {
        last.setItem(offset, last.item(offset) | COPY);
      }
    }
  }

  /** Tasks bring only short blocks, so none starts the sorter's own tasks. */
  private void sort(int worker, Pairs rows, long from, long to) {
    if (to - from == 2) {
      rows.orderWithNext(from);
    } else if (to - from > mostShortRows) {
      context.sorter().sort(rows, from, to);
    } else {
      long[] chunk = chunks.get(worker);
      int count = (int) (to - from);
      rows.read(from, chunk, count);
      sorts.get(worker).sort(chunk, count);
      rows.write(from, chunk, count);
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
}
