package io.skyline.bench;

import java.nio.file.Path;

/** Where the benchmarks find the project's files and keep their own. */
public final class Project {
  private Project() {}

  /** Returns a path under the project's root, which {@code bench/run} passes in. */
  public static Path file(String relative) {
    return Path.of(System.getProperty("skyline.root", ".")).resolve(relative);
  }

  /**
   * Returns the folder of generated workloads and saved results. It lies outside the build, because
   * a clean build must not cost minutes of generating and measuring.
   */
  public static Path cache() {
    String chosen = System.getenv("SKYLINE_BENCH_CACHE");
    return chosen == null || chosen.isEmpty()
        ? Path.of(System.getProperty("user.home"), ".cache", "skyline-bench")
        : Path.of(chosen);
  }
}
