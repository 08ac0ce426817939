package io.skyline.internal.query;

import static io.skyline.internal.sort.Pairs.ENTRY_WORDS;
import static io.skyline.internal.sort.Pairs.ITEM;
import static io.skyline.internal.sort.Pairs.KEY;

import io.skyline.internal.key.Context;
import io.skyline.internal.key.GroupKeys;
import io.skyline.internal.key.KeyBatch;
import io.skyline.internal.key.Scope;
import io.skyline.internal.runtime.PerWorker;
import io.skyline.internal.runtime.RowOutput;
import io.skyline.internal.runtime.Scratch;
import io.skyline.internal.runtime.Task;
import io.skyline.internal.scan.Candidates;
import io.skyline.internal.sort.CacheSort;
import io.skyline.internal.sort.Pairs;

/**
 * Finds the skylines of small groups whose rows lie all over a large table. Read from there, each
 * row would cost a cache miss in every column, so they are searched in {@link GroupParts}.
 */
final class ScatteredGroups {
  /** A part of more than this many times the usual size outgrows the cache. */
  private static final int MOST_PART_GROWTH = 4;

  private final Context context;
  private final GroupFinds finds;
  private final GroupParts parts;
  private final PerWorker<Reader> readers;
  private final Task search = this::search;
  private final Pairs leftIds;
  private final Scope left = new Scope();

  /** By part: its number of rows if it was not searched, or else 0. */
  private long[] leftSizes = new long[0];

  ScatteredGroups(Context context, GroupFinds finds) {
    this.context = context;
    this.finds = finds;
    parts = new GroupParts(context);
    readers = new PerWorker<>(context.workers(), Reader::new);
    leftIds = context.newPairs();
  }

  /**
   * Hands over the skylines of the bound table, and returns the rows that are left to do: those of
   * each part that is too large, has a large group, or has two groups with one key.
   */
  Scope run(RowOutput output) {
    parts.build();
    leftSizes = Scratch.atLeast(leftSizes, parts.count());
    finds.start(parts.rows().size());
    context.workers().run(parts.count(), 1, search);
    finds.handOver(null, output);
    listLeftIds();
    return left.listed(leftIds, 0, leftIds.size());
  }

  private void listLeftIds() {
    long count = 0;
    for (int part = 0; part < parts.count(); part++) {
      count += leftSizes[part];
    }
    leftIds.reset(count);
    long offset = 0;
    for (int part = 0; part < parts.count(); part++) {
      for (long row = 0; row < leftSizes[part]; row++) {
        long rowId = parts.rows().rowId(parts.start(part) + row);
        leftIds.set(offset++, rowId, rowId);
      }
    }
    context.sorter().sort(leftIds);
  }

  private void search(int worker, long part, long unusedEnd) {
    long start = parts.start((int) part);
    long size = parts.start((int) part + 1) - start;
    Reader reader = readers.get(worker);
    boolean isSearched =
        size <= (long) MOST_PART_GROWTH * context.tuning().groupPartRows
            && reader.sortByGroup(start, (int) size);
    if (isSearched) {
      reader.searchAll(worker, (int) size);
    }
    leftSizes[(int) part] = isSearched ? 0 : size;
    context.meter().report(worker, start + size, parts.rows().size());
  }

  /** One thread's arrays for a part. */
  private final class Reader {
    private final CacheSort sort = new CacheSort();

    /** The part's rows, as {@link Candidates} lays them out. Their offsets are the pairs' items. */
    private long[] rows = new long[0];

    private long[] hashes = new long[0];
    private long[] pairs = new long[0];

    /** Returns false if the part must be left. */
    boolean sortByGroup(long start, int size) {
      int stride = parts.rows().stride();
      rows = Scratch.atLeast(rows, size * stride);
      hashes = Scratch.atLeast(hashes, size);
      pairs = Scratch.atLeast(pairs, size * ENTRY_WORDS);
      parts.rows().read(start, rows, size);
      parts.readHashes(start, hashes, size);
      for (int i = 0; i < size; i++) {
        pairs[i * ENTRY_WORDS + ITEM] = (long) i * stride;
        pairs[i * ENTRY_WORDS + KEY] = hashes[i];
      }
      sort.sort(pairs, size);
      return !hasLargeGroup(size) && (GroupKeys.areExact(context.binding()) || !hasCollision(size));
    }

    void searchAll(int worker, int size) {
      for (int first = 0, end; first < size; first = end) {
        end = Math.min(size, first + context.tuning().mostBatchRows);
        while (end < size && hash(end) == hash(end - 1)) {
          end--;
        }
        searchBatch(worker, first, end - first);
      }
    }

    private void searchBatch(int worker, int first, int count) {
      int dims = parts.rows().dims();
      KeyBatch batch = context.batches().get(worker);
      gather(first, count, dims, batch.idsToFill(dims, count));
      batch.selectIds(count);
      for (int dim = 0; dim < dims; dim++) {
        gather(first, count, dim, batch.keys(dim));
      }
      finds.search(worker, batch, pairs, first, batch.ids());
    }

    private void gather(int first, int count, int word, long[] target) {
      for (int i = 0; i < count; i++) {
        target[i] = rows[(int) pairs[(first + i) * ENTRY_WORDS + ITEM] + word];
      }
    }

    private boolean hasLargeGroup(int size) {
      int most = context.tuning().mostBatchRows;
      for (int i = most; i < size; i++) {
        if (hash(i) == hash(i - most)) {
          return true;
        }
      }
      return false;
    }

    private boolean hasCollision(int size) {
      for (int i = 1; i < size; i++) {
        if (hash(i) == hash(i - 1)
            && !GroupKeys.sameGroup(context.binding(), rowId(i), rowId(i - 1))) {
          return true;
        }
      }
      return false;
    }

    private long hash(int index) {
      return pairs[index * ENTRY_WORDS + KEY];
    }

    private long rowId(int index) {
      return rows[(int) pairs[index * ENTRY_WORDS + ITEM] + parts.rows().dims()];
    }
  }
}
