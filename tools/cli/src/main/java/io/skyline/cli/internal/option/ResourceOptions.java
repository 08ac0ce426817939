package io.skyline.cli.internal.option;

import io.skyline.Allocator;
import io.skyline.offheap.OffHeap;
import java.io.File;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The mixin for {@code --threads}, {@code --memory} and {@code --temp-dir}. */
public final class ResourceOptions {
  private static final int MOST_THREADS = 1024;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one per core.")
  private int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());

  @Option(
      names = "--memory",
      paramLabel = "SIZE",
      description = "Working memory, such as 512m or 2g. The rest goes to mapped files.")
  private @Nullable String memory;

  @Option(names = "--temp-dir", paramLabel = "DIR", description = "Where those files go.")
  private @Nullable Path tempDir;

  private @Nullable Allocator allocator;

  public int threads() {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new UsageException("--threads is from 1 to " + MOST_THREADS + ", not " + threads + ".");
    }
    return threads;
  }

  /** Returns an executor of daemon threads, which needs no shutting down. */
  public Executor executor() {
    return Executors.newCachedThreadPool(
        task -> {
          Thread thread = new Thread(task, "skyline-worker");
          thread.setDaemon(true);
          return thread;
        });
  }

  public Path tempDir() {
    if (tempDir == null) {
      String inherited = System.getenv("TMPDIR");
      boolean usable = inherited != null && new File(inherited).isDirectory();
      return Path.of(usable ? inherited : System.getProperty("java.io.tmpdir"));
    }
    if (!Files.isDirectory(tempDir) || !Files.isWritable(tempDir)) {
      throw new UsageException("--temp-dir '" + tempDir + "' is not a folder that can be written.");
    }
    return tempDir;
  }

  /** Returns the run's one allocator, so that reading and searching share the budget. */
  public Allocator allocator() {
    if (allocator == null) {
      allocator =
          memory == null
              ? OffHeap.allocatorWhenLarge(tempDir())
              : OffHeap.allocatorWhenLarge(bytes(memory), tempDir());
    }
    return allocator;
  }

  static long bytes(String size) {
    Matcher parts =
        Pattern.compile("(\\d+(?:\\.\\d+)?) ?(?:([kmgt])i?)?b?")
            .matcher(size.toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw new UsageException("--memory needs a size such as 512m or 2g, not '" + size + "'.");
    }
    int power = parts.group(2) == null ? 0 : "kmgt".indexOf(parts.group(2)) + 1;
    BigDecimal bytes = new BigDecimal(parts.group(1)).multiply(BigDecimal.valueOf(1024).pow(power));
    return bytes.min(BigDecimal.valueOf(Long.MAX_VALUE)).longValue();
  }
}
