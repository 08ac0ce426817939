package io.skyline.offheap.internal.index;

import static io.skyline.internal.sort.Pairs.ENTRY_WORDS;

import io.skyline.Allocator;
import io.skyline.Memory;
import io.skyline.internal.runtime.Workers;
import io.skyline.internal.sort.RadixSort;
import io.skyline.offheap.internal.memory.BudgetAllocator;
import org.jspecify.annotations.Nullable;

/**
 * Sorts runs in three buffers that serve all columns: one run is being written while the next is
 * sorted, with the third as scratch. Not thread-safe.
 */
final class RunSorter implements AutoCloseable {
  private static final int BUFFERS = 3;
  private static final int SCRATCH = 2;

  /** A run may exceed its share by an eighth before a buffer has to grow. */
  private static final int SLACK_DIVISOR = 8;

  /** Even with memory to spare, a few more scans cost less than faulting in larger buffers. */
  private static final int FEWEST_RUNS_WHEN_LARGE = 4;

  private static final long LARGE_ROWS = 1 << 23;

  /** Each run costs a scan. Past this many it is cheaper to let the buffers spill. */
  private static final int MOST_RUNS = 32;

  private final Allocator allocator;
  private final RadixSort sort;
  private final int runsPerColumn;
  private final long usualEntries;
  private final @Nullable Memory[] buffers = new Memory[BUFFERS];
  private int turn;

  RunSorter(long rowCount, Allocator allocator, Workers workers) {
    long budget = allocator instanceof BudgetAllocator own ? own.unspentBytes() : Long.MAX_VALUE;
    long fittingEntries = Math.max(1, budget / BUFFERS / (ENTRY_WORDS * Long.BYTES));
    long withSlack = rowCount + rowCount / SLACK_DIVISOR;
    long fewest = rowCount >= LARGE_ROWS ? FEWEST_RUNS_WHEN_LARGE : 1;
    this.allocator = allocator;
    this.sort = new RadixSort(workers);
    this.runsPerColumn =
        (int) Math.max(fewest, Math.min(MOST_RUNS, withSlack / fittingEntries + 1));
    this.usualEntries = Math.min(rowCount, withSlack / runsPerColumn);
  }

  int runsPerColumn() {
    return runsPerColumn;
  }

  /** Returns a run's sorted entries, which last until the call after the next. */
  Memory sort(ColumnRuns runs, int run) {
    long count = runs.entries(run);
    turn ^= 1;
    Memory entries = reserve(turn, count);
    runs.extract(run, entries);
    sort.sort(entries, 0, count, reserve(SCRATCH, count));
    return entries;
  }

  @Override
  public void close() {
    for (Memory buffer : buffers) {
      if (buffer != null) {
        buffer.close();
      }
    }
  }

  private Memory reserve(int slot, long entries) {
    Memory buffer = buffers[slot];
    if (buffer != null && buffer.words() >= entries * ENTRY_WORDS) {
      return buffer;
    }
    if (buffer != null) {
      buffer.close();
    }
    Memory larger = allocator.allocate(Math.max(entries, usualEntries) * ENTRY_WORDS);
    buffers[slot] = larger;
    return larger;
  }
}
