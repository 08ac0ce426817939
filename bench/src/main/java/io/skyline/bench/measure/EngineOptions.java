package io.skyline.bench.measure;

import io.skyline.Algorithm;
import io.skyline.Engine;
import io.skyline.Kernel;
import io.skyline.Query;
import io.skyline.Table;
import io.skyline.bench.BenchException;
import io.skyline.bench.data.MemoryTable;
import io.skyline.bench.data.Points;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;

/** The options that choose the engine to measure. */
public final class EngineOptions {
  @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
  int threads = Engines.cores();

  @Option(names = "--kernel", description = "vector or plain. Default: the fastest.")
  @Nullable Kernel kernel;

  @Option(
      names = "--algorithm",
      converter = AlgorithmName.class,
      description = "auto (default), sdi-bfs, sdi-dfs, bnl, sfs or salsa.")
  Algorithm algorithm = Algorithm.AUTO;

  @Option(names = "--memory", description = "native (default), heap or mapped.")
  MemoryKind memory = MemoryKind.NATIVE;

  /** Times the skyline of the points. */
  public Measurement measure(Points points, Timing timing) {
    return measure(points.onHeap(), points.minimiseAll(), timing);
  }

  /** Copies the table to the chosen memory and times the query on one new engine. */
  public Measurement measure(Table source, Query query, Timing timing) {
    if (threads < 1) {
      throw new BenchException("The number of threads must be at least 1, not " + threads + ".");
    }
    Engine.Builder builder = Engines.on(memory, threads).algorithm(algorithm);
    if (kernel != null) {
      builder.kernel(kernel);
    }
    try (MemoryTable table = new MemoryTable(source, memory.allocator());
        Engine engine = builder.build()) {
      return Measurement.of(engine, table, query, timing);
    }
  }

  static final class AlgorithmName implements ITypeConverter<Algorithm> {
    @Override
    public Algorithm convert(String name) {
      return Algorithm.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
    }
  }
}
