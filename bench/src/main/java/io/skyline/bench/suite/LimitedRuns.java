package io.skyline.bench.suite;

import io.skyline.Query;
import io.skyline.Table;
import io.skyline.bench.data.MemoryTable;
import io.skyline.bench.data.Points;
import io.skyline.bench.measure.EngineBuilders;
import io.skyline.bench.measure.Measurement;
import io.skyline.bench.measure.MemoryKind;
import io.skyline.bench.measure.TimingOptions;
import io.skyline.bench.report.Figures;
import java.util.Optional;
import java.util.function.Function;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Times the default engine on inputs that might be far too slow. Each input gets a new engine. */
final class LimitedRuns {
  @Mixin TimingOptions timing = new TimingOptions();

  @Option(
      names = "--limit",
      paramLabel = "SECONDS",
      description = "Give up on a run after this long. Default: ${DEFAULT-VALUE}.")
  double limit = 20;

  Optional<Measurement> time(Points points) {
    return time(points.onHeap(), points.minimiseAll());
  }

  /** Returns nothing if a run passed the limit. */
  Optional<Measurement> time(Table source, Query query) {

    try (MemoryTable table = new MemoryTable(source, MemoryKind.NATIVE.allocator())) {
      return Measurement.within(
          limit, EngineBuilders.standard(), table, query, timing.next()::time);
    }
  }

  static String timeRatio(Optional<Measurement> measured, Optional<Measurement> reference) {
    return ratio(measured.map(Measurement::millis), reference.map(Measurement::millis));
  }

  static String memoryRatio(Optional<Measurement> measured, Optional<Measurement> reference) {
    Function<Measurement, Double> bytes = result -> (double) result.stats().peakBytes();
    return ratio(measured.map(bytes), reference.map(bytes));
  }

  static String ratio(Optional<Double> cost, Optional<Double> reference) {
    return cost.flatMap(ours -> reference.map(theirs -> Figures.ratio(ours / theirs)))
        .orElse("out of time");
  }
}
