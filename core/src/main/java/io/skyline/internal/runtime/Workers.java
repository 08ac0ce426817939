package io.skyline.internal.runtime;

import io.skyline.Cancellation;
import io.skyline.QueryCancelledException;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Runs loops on the calling thread, helped by an executor's threads when they turn up.
 *
 * <p>The caller waits only for helpers that have begun, so a busy executor cannot block it. With
 * one thread nothing is allocated. One loop runs at a time, and a task does not start another.
 */
public final class Workers {
  /** Phases follow each other within microseconds, and waking a thread takes about this long. */
  private static final long LINGER_NANOS = 200_000;

  private final @Nullable Executor executor;
  private final Helper[] helpers;
  private final Cancellation cancellation;
  private volatile @Nullable Loop current;

  /** Set between loops, and published to the helpers with the next one. */
  private @Nullable Thread watched;

  public Workers(@Nullable Executor executor, int threads, Cancellation cancellation) {
    this.executor = executor;
    this.cancellation = cancellation;
    helpers = new Helper[executor == null ? 0 : threads - 1];
    for (int i = 0; i < helpers.length; i++) {
      helpers[i] = new Helper(i + 1);
    }
  }

  public int threads() {
    return helpers.length + 1;
  }

  /** Lets an interrupt of this thread, or of none, count as a cancellation. */
  public void watch(@Nullable Thread thread) {
    watched = thread;
  }

  /** Throws if the cancellation is raised. Any thread may call it. */
  public void checkCancelled() {
    if (cancellation.isCancelled()) {
      throw new QueryCancelledException();
    }
    checkInterrupted();
  }

  public void checkInterrupted() {
    Thread thread = watched;
    if (thread != null && thread.isInterrupted()) {
      throw new QueryCancelledException();
    }
  }

  /** Checks the cancellation at every 256th step of a loop whose steps are short. */
  public void checkCancelled(long step) {
    if ((step & 0xFF) == 0) {
      checkCancelled();
    }
  }

  /**
   * Runs the task over all items, in ranges that start at multiples of {@code grain}. When it
   * returns or throws, no task is still running.
   */
  public void run(long items, long grain, Task task) {
    if (executor == null || helpers.length == 0 || items <= grain) {
      for (long from = 0; from < items; from += grain) {
        checkCancelled();
        task.run(0, from, Math.min(items, from + grain));
      }
      return;
    }
    Loop loop = new Loop(this, items, grain, task);
    current = loop;
    try {
      for (int i = 0; i < helpers.length && (i + 1) * grain < items; i++) {
        helpers[i].summon(executor);
      }
      loop.work(0);
    } finally {
      current = null;
      loop.finish();
    }
  }

  private final class Helper implements Runnable {
    private final int worker;
    private final AtomicBoolean summoned = new AtomicBoolean();

    Helper(int worker) {
      this.worker = worker;
    }

    void summon(Executor executor) {
      if (summoned.compareAndSet(false, true)) {
        try {
          executor.execute(this);
        } catch (RejectedExecutionException full) {
          // The caller does the work alone.
          summoned.set(false);
        }
      }
    }

    @Override
    public void run() {
      do {
        helpUntilIdle();
        summoned.set(false);
        // A loop that began just now found this helper still summoned.
      } while (openLoop() != null && summoned.compareAndSet(false, true));
    }

    private void helpUntilIdle() {
      long idleSince = System.nanoTime();
      while (System.nanoTime() - idleSince < LINGER_NANOS) {
        Loop loop = openLoop();
        if (loop == null) {
          Thread.onSpinWait();
        } else {
          loop.work(worker);
          idleSince = System.nanoTime();
        }
      }
    }

    private @Nullable Loop openLoop() {
      Loop loop = current;
      return loop != null && loop.hasWork() ? loop : null;
    }
  }
}
