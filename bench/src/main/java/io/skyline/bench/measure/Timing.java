package io.skyline.bench.measure;

import io.skyline.bench.BenchException;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Arrays;

/**
 * How to time a task: run it for the warm-up time, at least once, and up to twice as long again
 * while the JIT compiler is busy. Then take the median of some runs.
 */
public record Timing(Duration warmUp, int runs) {
  /** Long enough for the JIT compiler to finish with the hot loops in a new JVM. */
  public static final Duration COLD_WARM_UP = Duration.ofMillis(1500);

  private static final int STRETCHES_PER_WARM_UP = 4;
  private static final int MOST_STRETCHES = 8;

  /** Refuses to take the median of nothing. */
  public Timing {
    if (runs < 1) {
      throw new BenchException("The number of runs must be at least 1, not " + runs + ".");
    }
  }

  /** Returns the median time of a warm run, in milliseconds. */
  public double medianMillis(Runnable task) {
    if (runFor(warmUp.toNanos(), task) > STRETCHES_PER_WARM_UP) {
      awaitCompiler(task);
    }
    double[] millis = new double[runs];
    Arrays.setAll(millis, run -> millis(task));
    return median(millis);
  }

  private static long runFor(long nanos, Runnable task) {
    long start = System.nanoTime();
    long count = 0;
    do {
      task.run();
      count++;
    } while (System.nanoTime() - start < nanos);
    return count;
  }

  /** Busy workers starve the compiler on a small machine, so a short task may still be cold. */
  private void awaitCompiler(Runnable task) {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    long stretch = warmUp.toNanos() / STRETCHES_PER_WARM_UP;
    boolean busy = compiler != null && compiler.isCompilationTimeMonitoringSupported();
    for (int count = 0; busy && count < MOST_STRETCHES; count++) {
      long before = compiler.getTotalCompilationTime();
      runFor(stretch, task);
      busy =
          Duration.ofMillis(compiler.getTotalCompilationTime() - before).toNanos() > stretch / 20;
    }
  }

  /** Returns the time of one run, in milliseconds. */
  public static double millis(Runnable task) {
    long start = System.nanoTime();
    task.run();
    return (System.nanoTime() - start) / 1e6;
  }

  /** Returns the middle value, or the mean of the middle two. */
  public static double median(double... values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  /** Converts an option that is given in seconds. */
  public static Duration seconds(double seconds) {
    return Duration.ofNanos(Math.round(seconds * 1e9));
  }
}
