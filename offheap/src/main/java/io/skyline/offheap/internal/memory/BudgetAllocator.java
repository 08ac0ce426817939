package io.skyline.offheap.internal.memory;

import io.skyline.Allocator;
import io.skyline.Memory;
import io.skyline.MemoryLimitException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Serves an allowance from the heap, then native memory up to a budget, then mapped files. */
public final class BudgetAllocator implements Allocator {
  /** Far past any machine, and small enough that sums of byte counts cannot overflow. */
  private static final long MOST_WORDS = 1L << 52;

  private final LongSupplier budget;
  private final SpillFiles files;
  private final long heapAllowance;

  /**
   * The bytes ever taken from the heap. It never falls, since only the collector knows when an
   * array is gone.
   */
  private final AtomicLong heapBytes = new AtomicLong();

  private final AtomicLong nativeBytes = new AtomicLong();
  private volatile boolean leftHeap;
  private volatile boolean spilled;

  public BudgetAllocator(LongSupplier budget, Path tempDir, long heapAllowance) {
    this.budget = budget;
    this.files = new SpillFiles(tempDir);
    this.heapAllowance = heapAllowance;
    this.leftHeap = heapAllowance == 0;
  }

  @Override
  public Memory allocate(long words) {
    if (words < 0) {
      throw new IllegalArgumentException("The number of words is negative: " + words + ".");
    }
    if (words > MOST_WORDS) {
      throw new MemoryLimitException("No machine has room for " + words + " 8-byte words.");
    }
    long bytes = words * Long.BYTES;
    if (!leftHeap && take(heapBytes, bytes, heapAllowance)) {
      return Allocator.heap().allocate(words);
    }
    NativeAccess.require();
    leftHeap = true;
    Memory memory = allocateNative(words, bytes);
    if (memory != null) {
      return memory;
    }
    Region region = files.allocate(bytes);
    spilled = true;
    return new NativeMemory(region.address(), words, region.release());
  }

  @Override
  public String kind() {
    if (spilled) {
      return "mapped";
    }
    return leftHeap ? "native" : "heap";
  }

  /** Returns how many more bytes can be had now without spilling. */
  public long unspentBytes() {
    return Math.max(0, nativeBudget() - nativeBytes.get());
  }

  /** Stops spilled memory from being resident until it is next touched. It keeps its content. */
  public void trim() {
    files.trim();
  }

  private long nativeBudget() {
    return budget.getAsLong() - heapBytes.get();
  }

  /** Returns null if the budget, or the system, refuses. */
  private @Nullable Memory allocateNative(long words, long bytes) {
    if (!take(nativeBytes, bytes, nativeBudget())) {
      return null;
    }
    Region region;
    try {
      region = Region.allocate(bytes);
    } catch (OutOfMemoryError refused) {
      nativeBytes.addAndGet(-bytes);
      return null;
    }
    return new NativeMemory(
        region.address(),
        words,
        () -> {
          region.release().run();
          nativeBytes.addAndGet(-bytes);
        });
  }

  private static boolean take(AtomicLong used, long bytes, long limit) {
    long before;
    do {
      before = used.get();
      if (bytes > limit - before) {
        return false;
      }
    } while (!used.compareAndSet(before, before + bytes));
    return true;
  }
}
