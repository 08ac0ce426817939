package io.skyline.bench.latency;

import io.skyline.bench.host.Machine;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;

/**
 * What a long run of queries left behind.
 *
 * @param engineGrowth the growth of the engine's working memory, in bytes
 * @param residentGrowth that of the whole process, the compiler's memory included, where known
 */
record Soak(long collections, long heapBytes, long engineGrowth, Optional<Long> residentGrowth) {
  static Soak run(Service service, Requests requests, long queries) {
    long peak = service.peakBytes();
    Optional<Long> resident = Machine.anonymousBytes();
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
        resident.flatMap(before -> Machine.anonymousBytes().map(now -> now - before)));
  }

  private static long collectionCount() {
    return ManagementFactory.getGarbageCollectorMXBeans().stream()
        .mapToLong(GarbageCollectorMXBean::getCollectionCount)
        .sum();
  }
}
