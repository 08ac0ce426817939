package io.skyline.bench.latency;

import com.sun.management.ThreadMXBean;
import io.skyline.ArrayTable;
import io.skyline.Engine;
import io.skyline.Query;
import io.skyline.bench.data.Points;
import java.lang.management.ManagementFactory;
import java.util.stream.IntStream;

/** One engine and one table, reused for every request as a service would. */
final class Service implements AutoCloseable {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  /** How many more warm-ups the compiler gets to take the vectors off the heap. */
  private static final int MAX_WARM_UPS = 5;

  private final Engine engine;
  private final ArrayTable table;
  private final Query query;

  Service(Engine engine, int dims) {
    String[] names = IntStream.range(0, dims).mapToObj(Points::nameOf).toArray(String[]::new);
    this.engine = engine;
    table = new ArrayTable(names);
    query = new Query().min(names);
  }

  static long allocatedBytes() {
    return THREADS.getCurrentThreadAllocatedBytes();
  }

  long skylineSize(double[][] rows) {
    return engine.run(table.wrapRows(rows, rows.length), query).size();
  }

  /** Serves every input and goes on for this long; returns the bytes allocated per query. */
  double serve(Requests requests, long nanos) {
    long before = allocatedBytes();
    long start = System.nanoTime();
    long queries = 0;
    for (; queries < requests.count() || System.nanoTime() - start < nanos; queries++) {
      skylineSize(requests.next());
    }
    return (double) (allocatedBytes() - before) / (double) queries;
  }

  /** Serves for this long at a time, until a whole stretch allocates nothing or patience ends. */
  void warmUp(Requests requests, long nanos) {
    for (int stretch = 0; stretch <= MAX_WARM_UPS; stretch++) {
      if (serve(requests, nanos) == 0) {
        return;
      }
    }
  }

  long peakBytes() {
    return engine.stats().peakBytes();
  }

  @Override
  public void close() {
    engine.close();
  }
}
