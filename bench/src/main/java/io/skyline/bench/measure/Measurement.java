package io.skyline.bench.measure;

import io.skyline.Cancellation;
import io.skyline.Engine;
import io.skyline.Query;
import io.skyline.QueryCancelledException;
import io.skyline.Stats;
import io.skyline.Table;
import io.skyline.bench.report.Figures;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The times of a query, from a table in memory to its row set, and its last counters. */
public record Measurement(Times times, Stats stats) {
  public static Measurement of(Engine engine, Table table, Query query, Timing timing) {
    Times times = timing.time(() -> engine.run(table, query));
    return new Measurement(times, engine.stats());
  }

  /** Measures a new engine, and gives up as soon as one run takes longer than the limit. */
  public static Optional<Measurement> within(
      double seconds,
      Engine.Builder builder,
      Table table,
      Query query,
      Function<Runnable, Times> timer) {
    Cancellation deadline = new Cancellation();
    try (Engine engine = builder.cancellation(deadline).build()) {
      Times times =
          timer.apply(
              () -> {
                deadline.cancelAfter((long) (seconds * 1e9), TimeUnit.NANOSECONDS);
                engine.run(table, query);
              });
      return Optional.of(new Measurement(times, engine.stats()));
    } catch (QueryCancelledException tooSlow) {
      return Optional.empty();
    }
  }

  /** Returns the median time. */
  public double millis() {
    return times.median();
  }

  public long size() {
    return stats.resultSize();
  }

  /** Returns the milliseconds of each phase of the last run, on one line. */
  public String phases() {
    return stats.phases().entrySet().stream()
        .map(phase -> phase.getKey() + " " + Figures.rounded(phase.getValue().toNanos() / 1e6))
        .collect(Collectors.joining("; "));
  }
}
