package io.skyline.bench.measure;

import io.skyline.SkylineException;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/**
 * The one timer. It runs a task for the warm-up time, at least once, and up to twice as long again
 * while the JIT compiler is busy. Then it times some runs.
 */
public record Timing(double warmUpSeconds, int runs) {
  /** Long enough for the JIT compiler to finish with the hot loops in a new JVM. */
  public static final double COLD_WARM_UP_SECONDS = 1.5;

  /** A run of this length is steady enough to stand alone. */
  private static final double SLOW_MILLIS = 1000;

  private static final int RUNS_IF_QUICK = 3;
  private static final int STRETCHES_PER_WARM_UP = 4;
  private static final int MOST_WARM_UPS = 3;

  /** Long enough for a working thread to show in the process's CPU time. */
  private static final Duration PAUSE = Duration.ofMillis(25);

  /** The compiler counts as idle below this share of a stretch. */
  private static final double IDLE_SHARE = 0.05;

  /** Refuses to take the median of nothing. */
  public Timing {
    if (runs < 1) {
      throw new SkylineException("The number of runs must be at least 1, not " + runs + ".");
    }
  }

  /** Warms the task up and times it. */
  public Times time(Runnable task) {
    warmUp(warmUpSeconds, task);
    return repeat(runs, task);
  }

  /** Runs a task until its code is compiled, or for three times as long as asked. */
  public static void warmUp(double seconds, Runnable task) {
    long deadline = System.nanoTime() + (long) (MOST_WARM_UPS * seconds * 1e9);
    double stretch = seconds;
    boolean busy;
    do {
      double before = compilerSeconds();
      runFor(stretch, task);
      awaitIdleProcess(deadline);
      busy = compilerSeconds() - before > stretch * IDLE_SHARE;
      stretch = seconds / STRETCHES_PER_WARM_UP;
    } while (busy && System.nanoTime() - deadline < 0);
  }

  /** Times one run of a slow task. For a quick one, that run only warms up for a few more. */
  public static Times onceIfSlow(Runnable task) {
    double first = millis(task);
    return first >= SLOW_MILLIS ? Times.of(first) : repeat(RUNS_IF_QUICK, task);
  }

  /** Times so many runs, with no warm-up. */
  public static Times repeat(int runs, Runnable task) {
    return Times.of(DoubleStream.generate(() -> millis(task)).limit(runs).toArray());
  }

  /** Runs a task for this long, at least once, and returns the milliseconds of each run. */
  public static double[] runFor(double seconds, Runnable task) {
    DoubleStream.Builder runs = DoubleStream.builder();
    long start = System.nanoTime();
    do {
      runs.add(millis(task));
    } while (millisSince(start) < seconds * 1000);
    return runs.build().toArray();
  }

  /** Returns the time of one run, in milliseconds. */
  public static double millis(Runnable task) {
    long start = System.nanoTime();
    task.run();
    return millisSince(start);
  }

  /** Returns the milliseconds since a reading of {@link System#nanoTime}. */
  public static double millisSince(long startNanos) {
    return (System.nanoTime() - startNanos) / 1e6;
  }

  /** Busy workers starve the compiler, and a compilation is counted only when it has ended. */
  private static void awaitIdleProcess(long deadline) {
    Supplier<Optional<Duration>> used = () -> ProcessHandle.current().info().totalCpuDuration();
    boolean idle = false;
    while (!idle && System.nanoTime() - deadline < 0) {
      Optional<Duration> before = used.get();
      LockSupport.parkNanos(PAUSE.toNanos());
      idle = used.get().equals(before);
    }
  }

  private static double compilerSeconds() {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    boolean known = compiler != null && compiler.isCompilationTimeMonitoringSupported();
    return known ? compiler.getTotalCompilationTime() / 1e3 : 0;
  }
}
