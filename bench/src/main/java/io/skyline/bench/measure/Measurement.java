package io.skyline.bench.measure;

import io.skyline.Engine;
import io.skyline.Query;
import io.skyline.Stats;
import io.skyline.Table;
import io.skyline.bench.report.Figures;
import java.util.stream.Collectors;

/** The median time of a query, from a table in memory to its row set, and its last counters. */
public record Measurement(double millis, Stats stats) {
  public static Measurement of(Engine engine, Table table, Query query, Timing timing) {
    double millis = timing.medianMillis(() -> engine.run(table, query));
    return new Measurement(millis, engine.stats());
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
