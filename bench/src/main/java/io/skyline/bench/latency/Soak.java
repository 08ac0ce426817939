package io.skyline.bench.latency;

import java.io.IOException;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalLong;

/**
 * What a long run of queries left behind.
 *
 * @param engineGrowth the growth of the engine's working memory, in bytes
 * @param residentGrowth that of the whole process, the compiler's memory included, where known
 */
record Soak(long collections, long heapBytes, long engineGrowth, OptionalLong residentGrowth) {
  static Soak run(Service service, Requests requests, long queries) {
    long peak = service.peakBytes();
    OptionalLong resident = residentBytes();
    long collections = collectionCount();
    long allocated = Service.allocatedBytes();
    for (long query = 0; query < queries; query++) {
      service.skylineSize(requests.next());
    }
    long heapBytes = Service.allocatedBytes() - allocated;
    return new Soak(
        collectionCount() - collections,
        heapBytes,
        service.peakBytes() - peak,
        residentBytes().stream().map(now -> now - resident.orElse(now)).findFirst());
  }

  private static long collectionCount() {
    return ManagementFactory.getGarbageCollectorMXBeans().stream()
        .mapToLong(GarbageCollectorMXBean::getCollectionCount)
        .sum();
  }

  private static OptionalLong residentBytes() {
    try {
      return Files.readAllLines(Path.of("/proc/self/status")).stream()
          .filter(line -> line.startsWith("RssAnon:"))
          .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
          .findFirst();
    } catch (IOException notLinux) {
      return OptionalLong.empty();
    }
  }
}
