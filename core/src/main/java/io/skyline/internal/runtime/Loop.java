package io.skyline.internal.runtime;

import io.skyline.SkylineException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** One parallel loop: the ranges not yet taken, who is working, and the first failure. */
final class Loop {
  private static final int SPINS_BEFORE_PARKING = 4096;

  private final Workers workers;
  private final long items;
  private final long grain;
  private final Task task;
  private final Thread caller = Thread.currentThread();
  private final AtomicLong next = new AtomicLong();
  private final AtomicInteger working = new AtomicInteger();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  Loop(Workers workers, long items, long grain, Task task) {
    this.workers = workers;
    this.items = items;
    this.grain = grain;
    this.task = task;
  }

  boolean hasWork() {
    return next.get() < items;
  }

  void work(int worker) {
    working.incrementAndGet();
    try {
      for (long from = next.getAndAdd(grain); from < items; from = next.getAndAdd(grain)) {
        workers.checkCancelled();
        task.run(worker, from, Math.min(items, from + grain));
      }
    } catch (Throwable thrown) {
      failure.compareAndSet(null, thrown);
      next.set(items);
    } finally {
      if (working.decrementAndGet() == 0 && worker != 0) {
        LockSupport.unpark(caller);
      }
    }
  }

  /** Waits for the helpers, even when interrupted: they use memory that the caller may free. */
  void finish() {
    next.set(items);
    for (long spins = 0; working.get() > 0; spins++) {
      if (spins < SPINS_BEFORE_PARKING) {
        Thread.onSpinWait();
      } else {
        LockSupport.park(this);
      }
    }
    Throwable thrown = failure.get();
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown != null) {
      // Other JVM languages let a column throw a checked exception.
      throw new SkylineException("The table could not be read: " + thrown, thrown);
    }
  }
}
