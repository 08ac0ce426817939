package io.skyline.bench.measure;

import io.skyline.Engine;
import io.skyline.bench.host.Machine;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

/** Starts the engines that the benchmarks measure. */
public final class EngineBuilders {
  private static final Executor POOL =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "skyline-bench-worker");
            thread.setDaemon(true);
            return thread;
          });

  private EngineBuilders() {}

  /** Starts an engine on native memory and all cores. */
  public static Engine.Builder standard() {
    return on(MemoryKind.NATIVE, Machine.cores());
  }

  public static Engine.Builder on(MemoryKind memory, int threads) {
    return Engine.builder().allocator(memory.allocator()).parallel(POOL, threads);
  }
}
