package io.skyline.offheap.internal.memory;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;

/** How much memory work may take when the user sets no budget. */
public final class MachineMemory {
  private static final long MOST_HEAP_BYTES = 48L << 20;

  private MachineMemory() {}

  /** Returns the bytes that are worth taking from the heap to avoid loading native libraries. */
  public static long heapAllowance() {
    return Math.min(MOST_HEAP_BYTES, Runtime.getRuntime().maxMemory() / 8);
  }

  /** Returns the default budget. The third left over is for the page cache and the JVM itself. */
  public static long budget() {
    if (!JvmFlags.hasModule("jdk.management")) {
      JvmFlags.require();
    }
    long heap = Math.min(Runtime.getRuntime().maxMemory(), Total.BYTES / 2);
    return (Total.BYTES - heap) / 3 * 2;
  }

  /** Loaded on demand, as the management beans are slow to start. They know container limits. */
  private static final class Total {
    static final long BYTES =
        ManagementFactory.getOperatingSystemMXBean() instanceof OperatingSystemMXBean system
            ? system.getTotalMemorySize()
            : Runtime.getRuntime().maxMemory();
  }
}
