package io.skyline.cli.internal.query;

import io.skyline.Algorithm;
import io.skyline.Engine;
import io.skyline.Kernel;
import io.skyline.cli.internal.console.Console;
import io.skyline.cli.internal.option.ResourceOptions;

/** Sets up the engine for a job in a JVM that has only just started. */
public final class Engines {
  /**
   * Loading the Vector API, and running it until it is compiled, costs more than it saves on fewer
   * cells, even if nearly every row is in the skyline.
   */
  private static final long FEWEST_CELLS_FOR_VECTORS = 12_000_000;

  private Engines() {}

  public static Engine create(
      LoadedQuery job, Algorithm algorithm, ResourceOptions resources, Console console) {
    long cells = job.table().rowCount() * job.query().criteria().size();
    boolean forced = System.getProperty("skyline.kernel") != null;
    return Engine.builder()
        .algorithm(algorithm)
        .kernel(forced || cells >= FEWEST_CELLS_FOR_VECTORS ? fastestKernel() : Kernel.PLAIN)
        .allocator(resources.allocator())
        .parallel(resources.executor(), resources.threads())
        .progress(console.progress())
        .build();
  }

  /**
   * Loads the Vector API and returns the kernel that the engine then prefers. The flag {@code
   * --add-modules} would print a warning on every run, and slow the start of the smallest.
   */
  public static Kernel fastestKernel() {
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, "jdk.incubator.vector");
    } catch (ReflectiveOperationException ignored) {
      // This Java lacks the module, or was not started from the jar. The plain kernel serves.
    }
    return Kernel.preferred();
  }
}
