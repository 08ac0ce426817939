package io.skyline.internal.runtime;

/** The body of a parallel loop. */
@FunctionalInterface
public interface Task {
  /**
   * Handles the items from {@code from} up to {@code to}.
   *
   * @param worker a number below the thread count that no other running task has; the caller is 0
   */
  void run(int worker, long from, long to);
}
