package io.skyline.io.internal.store;

import io.skyline.Allocator;
import io.skyline.Memory;
import io.skyline.RowSet;
import java.util.Arrays;
import java.util.Objects;

/**
 * A growable run of 64-bit cells in pages from an allocator. Pages double from 512 bytes to 32 MiB
 * and never move, so a short column is cheap and a long one is never copied.
 *
 * <p>Thread safety: one thread grows it. Once the growth is visible to other threads, they may read
 * it, and overwrite different cells. The owner closes it after they have finished.
 */
public final class CellStore implements AutoCloseable {
  private static final int FIRST_PAGE_SHIFT = 6;
  private static final int LARGEST_PAGE_SHIFT = 22;

  /**
   * Pages hold 64, 128, 256... cells. With 64 added to every index they start at 64, 128, 256...,
   * so the highest bit gives the page and the lower bits the place in it.
   */
  private static final long BIAS = 1L << FIRST_PAGE_SHIFT;

  private final Allocator allocator;
  private Memory[] pages = new Memory[4];
  private int pageCount;
  private long capacity;
  private long size;
  private boolean closed;

  public CellStore(Allocator allocator) {
    this.allocator = allocator;
  }

  /** Returns the number of cells. */
  public long size() {
    return size;
  }

  /** Adds one cell. */
  public void append(long cell) {
    grow(1);
    set(size - 1, cell);
  }

  /** Adds {@code count} cells, from {@code at} on. */
  public void append(long[] cells, int at, int count) {
    Objects.checkFromIndexSize(at, count, cells.length);
    grow(count);
    copy(size - count, cells, at, count, true);
  }

  /** Adds {@code count} cells of undefined content, to be written later. */
  private void grow(long count) {
    if (closed) {
      throw new IllegalStateException("The column is closed.");
    }
    while (capacity < size + count) {
      addPage();
    }
    size += count;
  }

  /** Returns one cell. */
  public long get(long index) {
    long biased = Objects.checkIndex(index, size) + BIAS;
    int shift = pageShift(biased);
    return page(biased, shift).get(offset(biased, shift));
  }

  /** Replaces one cell. */
  public void set(long index, long cell) {
    long biased = Objects.checkIndex(index, size) + BIAS;
    int shift = pageShift(biased);
    page(biased, shift).set(offset(biased, shift), cell);
  }

  /** Copies {@code count} cells from {@code index} on to {@code target}, from {@code at} on. */
  public void read(long index, long[] target, int at, int count) {
    copy(index, target, at, count, false);
  }

  /** Copies the cells at the first {@code count} of {@code indexes} to {@code target}. */
  public void gather(long[] indexes, long[] target, int count) {
    for (int i = 0; i < count; i++) {
      target[i] = get(indexes[i]);
    }
  }

  /** Drops the cells from an index on. Their memory stays, for the next ones. */
  public void truncate(long index) {
    size = Objects.checkIndex(index, size + 1);
  }

  /** Keeps only the cells at these indexes. */
  public void keep(RowSet indexes) {
    for (long kept = 0; kept < indexes.size(); kept++) {
      set(kept, get(indexes.id(kept)));
    }
    truncate(indexes.size());
  }

  @Override
  public void close() {
    closed = true;
    for (int i = 0; i < pageCount; i++) {
      pages[i].close();
    }
  }

  private void copy(long index, long[] array, int at, int count, boolean fromArray) {
    long biased = Objects.checkFromIndexSize(index, count, size) + BIAS;
    for (int done = 0; done < count; ) {
      int shift = pageShift(biased);
      long offset = offset(biased, shift);
      int run = (int) Math.min(count - done, (1L << shift) - offset);
      if (fromArray) {
        page(biased, shift).write(offset, array, at + done, run);
      } else {
        page(biased, shift).read(offset, array, at + done, run);
      }
      biased += run;
      done += run;
    }
  }

  private void addPage() {
    if (pageCount == pages.length) {
      pages = Arrays.copyOf(pages, 2 * pageCount);
    }
    long words = 1L << pageShift(capacity + BIAS);
    pages[pageCount] = allocator.allocate(words);
    pageCount++;
    capacity += words;
  }

  private Memory page(long biased, int shift) {
    return pages[shift - FIRST_PAGE_SHIFT + (int) (biased >>> shift) - 1];
  }

  private static int pageShift(long biased) {
    return Math.min(Long.SIZE - 1 - Long.numberOfLeadingZeros(biased), LARGEST_PAGE_SHIFT);
  }

  private static long offset(long biased, int shift) {
    return biased & ((1L << shift) - 1);
  }
}
