package io.skyline.bench.measure;

import io.skyline.Algorithm;
import io.skyline.Engine;
import io.skyline.Kernel;
import io.skyline.Query;
import io.skyline.SkylineException;
import io.skyline.bench.data.MemoryTable;
import io.skyline.bench.data.Points;
import io.skyline.bench.host.Machine;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;

/** The options that choose the engine to measure. */
public final class EngineOptions {
  @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
  int threads = Machine.cores();

  @Option(names = "--kernel", description = "vector or plain. Default: the fastest.")
  @Nullable Kernel kernel;

  @Option(
      names = "--algorithm",
      converter = AlgorithmName.class,
      description = "auto (default), sdi-bfs, sdi-dfs, bnl, sfs or salsa.")
  Algorithm algorithm = Algorithm.AUTO;

  @Option(names = "--memory", description = "native (default), heap or mapped.")
  MemoryKind memory = MemoryKind.NATIVE;

  /** Copies the points to the chosen memory and times their skyline on one new engine. */
  public Measurement measure(Points points, Timing timing) {
    return measure(points, points.minimiseAll(), timing);
  }

  Measurement measure(Points points, Query query, Timing timing) {
    if (threads < 1) {
      throw new SkylineException("The number of threads must be at least 1, not " + threads + ".");
    }
    Engine.Builder builder = EngineBuilders.on(memory, threads).algorithm(algorithm);
    if (kernel != null) {
      builder.kernel(kernel);
    }
    try (MemoryTable table = points.in(memory.allocator());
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
