package io.skyline.bench.measure;

import io.skyline.Cancellation;
import io.skyline.Engine;
import io.skyline.Query;
import io.skyline.QueryCancelledException;
import io.skyline.Stats;
import io.skyline.Table;
import io.skyline.bench.report.Figures;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** The median time of a query, from a table in memory to its row set, and its last counters. */
public record Measurement(double millis, Stats stats) {
  public static Measurement of(Engine engine, Table table, Query query, Timing timing) {
    double millis = timing.medianMillis(() -> engine.run(table, query));
    return new Measurement(millis, engine.stats());
  }

  /** Measures a new engine, and gives up as soon as one run takes longer than the limit. */
  public static Optional<Measurement> within(
      Duration limit, Engine.Builder builder, Table table, Query query, Timing timing) {
    Cancellation deadline = new Cancellation();
    try (Engine engine = builder.cancellation(deadline).build()) {
      double millis =
          timing.medianMillis(
              () -> {
                deadline.cancelAfter(limit.toNanos(), TimeUnit.NANOSECONDS);
                engine.run(table, query);
              });
      return Optional.of(new Measurement(millis, engine.stats()));
    } catch (QueryCancelledException tooSlow) {
      return Optional.empty();
    }
  }

  public long size() {
    return stats.resultSize();
  }

  /** Returns the milliseconds of each phase of the last run, on one line. */
  public String phases() {
    return stats.phases().entrySet().stream()
        .map(phase -> phase.getKey() + " " + Figures.millis(phase.getValue().toNanos() / 1e6))
        .collect(Collectors.joining("; "));
  }
}
