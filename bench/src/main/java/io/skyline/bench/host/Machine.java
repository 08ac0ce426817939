package io.skyline.bench.host;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** What a figure is measured on, and how much of its memory this process takes. */
public final class Machine {
  private Machine() {}

  public static int cores() {
    return Runtime.getRuntime().availableProcessors();
  }

  /** Returns the processor, its cores and the Java version. */
  public static String describe() {
    String processor = field("/proc/cpuinfo", "model name").orElse(System.getProperty("os.arch"));
    return "%s, %d cores, Java %s"
        .formatted(processor, cores(), System.getProperty("java.version"));
  }

  /** Sums the peaks of the heap's pools, garbage included, which bounds the peak of the whole. */
  public static long peakHeapBytes() {
    long peaks =
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP)
            .mapToLong(pool -> pool.getPeakUsage().getUsed())
            .sum();
    return Math.min(peaks, Runtime.getRuntime().maxMemory());
  }

  /** Returns the peak of resident memory, mapped files included, where the system tells. */
  public static Optional<Long> peakResidentBytes() {
    return statusBytes("self", "VmHWM");
  }

  /** Returns the same for another process, while it runs. */
  public static Optional<Long> peakResidentBytes(long pid) {
    return statusBytes(Long.toString(pid), "VmHWM");
  }

  /** Returns the resident memory now, without mapped files, where the system tells. */
  public static Optional<Long> anonymousBytes() {
    return statusBytes("self", "RssAnon");
  }

  private static Optional<Long> statusBytes(String process, String name) {
    return field("/proc/" + process + "/status", name)
        .map(kilobytes -> 1024 * Long.parseLong(kilobytes.replaceAll("\\D", "")));
  }

  private static Optional<String> field(String file, String name) {
    try (Stream<String> lines = Files.lines(Path.of(file))) {
      return lines
          .filter(line -> line.startsWith(name))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst();
    } catch (IOException | UncheckedIOException notLinuxOrGone) {
      return Optional.empty();
    }
  }
}
