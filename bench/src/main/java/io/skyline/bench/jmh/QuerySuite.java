package io.skyline.bench.jmh;

import io.skyline.Engine;
import io.skyline.Query;
import io.skyline.bench.data.MemoryTable;
import io.skyline.bench.data.Points;
import io.skyline.bench.data.Workload;
import io.skyline.bench.measure.MemoryKind;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** Times one reused engine from a table to its row set. A subclass says which, on what. */
@SuppressWarnings("NullAway.Init") // JMH calls the set-up first.
public abstract class QuerySuite extends Suite {
  private MemoryTable table;
  private Query query;
  private Engine engine;

  abstract Workload input();

  abstract Engine.Builder builder();

  MemoryKind tableMemory() {
    return MemoryKind.NATIVE;
  }

  @Setup
  public void open() {
    Points points = input().points();
    table = points.in(tableMemory().allocator());
    query = points.minimiseAll();
    engine = builder().build();
  }

  @Benchmark
  public long skyline() {
    return engine.run(table, query).size();
  }

  @TearDown
  public void close() {
    engine.close();
    table.close();
  }
}
