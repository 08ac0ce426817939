package io.skyline.bench.suite;

import io.skyline.Query;
import io.skyline.Table;
import io.skyline.bench.data.MemoryTable;
import io.skyline.bench.data.Points;
import io.skyline.bench.measure.Engines;
import io.skyline.bench.measure.Measurement;
import io.skyline.bench.measure.MemoryKind;
import io.skyline.bench.measure.Timing;
import java.time.Duration;
import java.util.Optional;
import picocli.CommandLine.Option;

/** Times the default engine on inputs that might be far too slow. Each input gets a new engine. */
final class Stopwatch {
  @Option(
      names = "--warm-up",
      paramLabel = "SECONDS",
      description = "For each input; the first gets 1.5 more. Default: ${DEFAULT-VALUE}.")
  double warmUp = 0.5;

  @Option(names = "--runs", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  int runs = 3;

  @Option(
      names = "--limit",
      paramLabel = "SECONDS",
      description = "Give up on a run after this long. Default: ${DEFAULT-VALUE}.")
  double limit = 20;

  private Duration extraWarmUp = Timing.COLD_WARM_UP;

  Optional<Measurement> time(Points points) {
    return time(points.onHeap(), points.minimiseAll());
  }

  /** Returns nothing if a run passed the limit. */
  Optional<Measurement> time(Table source, Query query) {
    Timing timing = new Timing(Timing.seconds(warmUp).plus(extraWarmUp), runs);
    extraWarmUp = Duration.ZERO;
    try (MemoryTable table = new MemoryTable(source, MemoryKind.NATIVE.allocator())) {
      return Measurement.within(Timing.seconds(limit), Engines.standard(), table, query, timing);
    }
  }
}
