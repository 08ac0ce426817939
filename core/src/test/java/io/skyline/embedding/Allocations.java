package io.skyline.embedding;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

/** Counts the heap bytes that the current thread allocates. */
final class Allocations {
  /**
   * More than two, because the JVM makes a class's string constants on the thread that first asks
   * for it to be optimized. Few, so that the test does not rest on escape analysis.
   */
  static final int FEW_ROUNDS = 12;

  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private Allocations() {}

  static long during(Runnable work) {
    long before = THREADS.getCurrentThreadAllocatedBytes();
    work.run();
    return THREADS.getCurrentThreadAllocatedBytes() - before;
  }

  /** Asserts that the work allocates nothing in some round, at the latest in the last. */
  static void assertNoneWithin(int rounds, Runnable work) {
    long bytes = during(work);
    for (int round = 1; round < rounds && bytes != 0; round++) {
      bytes = during(work);
    }
    assertThat(bytes).as("bytes allocated in round %d", rounds).isZero();
  }
}
