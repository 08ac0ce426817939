package io.skyline.offheap.internal.memory;

import io.skyline.Allocator;
import java.util.concurrent.locks.LockSupport;

/**
 * Keeps the resident size of a job that streams through its spilled columns constant. Left alone,
 * every page that it has touched stays in the process until the machine runs short.
 */
public final class PageTrimmer implements AutoCloseable {
  private static final long PAUSE_NANOS = 50_000_000;

  private volatile boolean closed;

  /** Starts to trim in the background, until this is closed. */
  public PageTrimmer(Allocator allocator) {
    if (allocator instanceof BudgetAllocator spilling) {
      Thread thread = new Thread(() -> trimUntilClosed(spilling), "skyline-trimmer");
      thread.setDaemon(true);
      thread.start();
    }
  }

  @Override
  public void close() {
    closed = true;
  }

  private void trimUntilClosed(BudgetAllocator allocator) {
    while (!closed) {
      LockSupport.parkNanos(PAUSE_NANOS);
      allocator.trim();
    }
  }
}
