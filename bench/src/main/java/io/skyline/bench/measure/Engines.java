package io.skyline.bench.measure;

import io.skyline.Engine;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

/** Starts the engines that the benchmarks measure. */
public final class Engines {
  private static final Executor POOL =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "skyline-bench-worker");
            thread.setDaemon(true);
            return thread;
          });

  private Engines() {}

  public static int cores() {
    return Runtime.getRuntime().availableProcessors();
  }

  /** Starts an engine on native memory and all cores. */
  public static Engine.Builder standard() {
    return on(MemoryKind.NATIVE, cores());
  }

  public static Engine.Builder on(MemoryKind memory, int threads) {
    return Engine.builder().allocator(memory.allocator()).parallel(POOL, threads);
  }
}
