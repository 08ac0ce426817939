package io.skyline.bench.host;

import io.skyline.SkylineException;
import io.skyline.offheap.internal.file.AtomicFile;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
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

  /** Writes a file whole or not at all, and makes its folder if need be. */
  public static void save(Path path, Content content) {
    try {
      Files.createDirectories(path.toAbsolutePath().getParent());
      try (AtomicFile file = AtomicFile.create(path)) {
        OutputStream out = new BufferedOutputStream(file.stream(), 1 << 16);
        content.writeTo(out);
        out.flush();
        file.commit();
      }
    } catch (IOException e) {
      throw new SkylineException("Cannot write " + path + ": " + e, e);
    }
  }

  public static void save(Path path, String text) {
    save(path, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  /** The bytes of a file. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }
}
