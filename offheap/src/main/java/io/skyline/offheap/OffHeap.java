package io.skyline.offheap;

import io.skyline.Allocator;
import io.skyline.offheap.internal.memory.BudgetAllocator;
import io.skyline.offheap.internal.memory.JvmFlags;
import io.skyline.offheap.internal.memory.MachineMemory;
import io.skyline.offheap.internal.memory.NativeAccess;
import java.nio.file.Path;
import java.util.List;

/**
 * Allocators of native memory up to a budget, and of mapped temporary files past it.
 *
 * <p>Both kinds need the {@linkplain #jvmFlags JVM flags}; without them the first use throws a
 * {@link io.skyline.SkylineException} that names them. When the disk cannot hold a temporary file,
 * the allocation throws {@link io.skyline.MemoryLimitException}. Memory that you allocate yourself
 * is released only by closing it.
 *
 * <p>This class and its allocators are thread-safe. Engines that share an allocator share its
 * budget.
 */
public final class OffHeap {
  private OffHeap() {}

  /** Returns an allocator with the {@link #defaultBudget}, spilling to {@code java.io.tmpdir}. */
  public static Allocator allocator() {
    return allocator(defaultBudget(), Path.of(System.getProperty("java.io.tmpdir")));
  }

  /**
   * Returns an allocator that holds at most {@code budgetBytes} of native memory at a time.
   *
   * @param tempDir where the rest goes; it should be on a disk, not in memory
   */
  public static Allocator allocator(long budgetBytes, Path tempDir) {
    requireBudget(budgetBytes);
    JvmFlags.require();
    return new BudgetAllocator(() -> budgetBytes, tempDir, 0);
  }

  /**
   * Returns an allocator like {@link #allocator(long, Path)} that serves its first 48 MiB from the
   * heap, or less if the heap or the budget is small. A small job then never waits for the native
   * libraries to load.
   */
  public static Allocator allocatorWhenLarge(long budgetBytes, Path tempDir) {
    requireBudget(budgetBytes);
    long heapBytes = Math.min(MachineMemory.heapAllowance(), budgetBytes);
    return new BudgetAllocator(() -> budgetBytes, tempDir, heapBytes);
  }

  /** Returns {@link #allocatorWhenLarge(long, Path)} with the default budget, found when needed. */
  public static Allocator allocatorWhenLarge(Path tempDir) {
    return new BudgetAllocator(MachineMemory::budget, tempDir, MachineMemory.heapAllowance());
  }

  /** Returns two thirds of the bytes that the machine, or its container, has beside the heap. */
  public static long defaultBudget() {
    return MachineMemory.budget();
  }

  /** Starts loading the native libraries on a daemon thread. A failure shows at their first use. */
  public static void preload() {
    NativeAccess.preload();
  }

  /** Returns the flags with which this module works, and prints nothing, on the running Java. */
  public static List<String> jvmFlags() {
    return JvmFlags.all();
  }

  private static void requireBudget(long budgetBytes) {
    if (budgetBytes < 0) {
      throw new IllegalArgumentException("The memory budget is negative: " + budgetBytes + ".");
    }
  }
}
