package io.skyline;

import java.util.concurrent.TimeUnit;

/**
 * A reusable signal that stops the queries of the engines built with it, on request or at a
 * deadline. It stays raised until {@link #reset} or {@link #cancelAfter}.
 *
 * <p>Thread-safe, and no method allocates.
 */
public final class Cancellation {
  private static final long NEVER = Long.MAX_VALUE;

  private final long origin = System.nanoTime();

  /** Nanoseconds after the origin. One field, so that no reader sees half a change. */
  private volatile long deadline = NEVER;

  /** Creates a signal that is not raised and has no deadline. */
  public Cancellation() {}

  /** Raises the signal now. */
  public void cancel() {
    deadline = 0;
  }

  /** Lowers the signal and sets it to rise after this time. */
  public void cancelAfter(long time, TimeUnit unit) {
    long now = System.nanoTime() - origin;
    deadline = now + Math.min(Math.max(0, unit.toNanos(time)), NEVER - now);
  }

  /** Lowers the signal and removes its deadline. */
  public void reset() {
    deadline = NEVER;
  }

  /** Returns whether the signal was raised or its deadline has passed. */
  public boolean isCancelled() {
    long at = deadline;
    return at != NEVER && System.nanoTime() - origin >= at;
  }
}
