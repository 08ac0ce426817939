package io.skyline.bench.scale;

import io.skyline.Allocator;
import io.skyline.Column;
import io.skyline.Engine;
import io.skyline.Query;
import io.skyline.RowSet;
import io.skyline.Stats;
import io.skyline.Table;
import io.skyline.bench.data.MemoryTable;
import io.skyline.bench.measure.EngineBuilders;
import io.skyline.bench.measure.Measurement;
import io.skyline.bench.measure.Times;
import io.skyline.bench.measure.Timing;
import io.skyline.bench.report.Figures;
import io.skyline.internal.sort.Words;
import io.skyline.offheap.Dataset;
import io.skyline.offheap.OffHeap;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** The steps that time a query. Each minimises the first columns of a dataset, or all of them. */
final class QuerySteps {
  private static final long REFERENCE_ROWS = 1_000_000;
  private static final Timing WARM = new Timing(Timing.COLD_WARM_UP_SECONDS, 3);

  private QuerySteps() {}

  /** Times the first million rows, copied to native memory. */
  static StepResult reference(Path file) {
    try (Dataset dataset = Dataset.openWithoutIndexes(file);
        MemoryTable table = new MemoryTable(start(dataset), OffHeap.allocator());
        Engine engine = EngineBuilders.standard().build()) {
      Measurement result = Measurement.of(engine, table, minimise(table.columns()), WARM);
      return StepResult.of(result.millis(), 0, describe(result.stats()));
    }
  }

  /** Times one run of a slow query, after warming the JVM on the first million rows. */
  static StepResult once(Path file, Allocator allocator) {
    try (Dataset dataset = Dataset.openWithoutIndexes(file);
        Engine engine = EngineBuilders.standard().build()) {
      dataset.verify(); // Brings the file into the cache.
      Timing.warmUp(
          Timing.COLD_WARM_UP_SECONDS,
          () -> engine.run(start(dataset), minimise(dataset.columns())));
    }
    try (Dataset dataset = Dataset.openWithoutIndexes(file);
        Engine engine = EngineBuilders.standard().allocator(allocator).build()) {
      long begin = System.nanoTime();
      RowSet rows = engine.run(dataset, minimise(dataset.columns()));
      double millis = Timing.millisSince(begin);
      StepResult result = StepResult.of(millis, digest(rows), describe(engine.stats()));
      new SampleCheck(dataset.rowCount(), dataset.columns()).confirm(rows);
      return result;
    }
  }

  /** Times a fast query, with any stored indexes: on an open dataset, and on a newly opened one. */
  static StepResult repeated(Path file, int columnCount) {
    try (Engine engine = EngineBuilders.standard().build()) {
      Query query;
      double repeated;
      try (Dataset dataset = Dataset.open(file)) {
        query = minimise(dataset.columns().subList(0, columnCount));
        repeated = WARM.time(() -> engine.run(dataset, query)).median();
      }
      double first = onNewlyOpened(file, data -> engine.run(data, query));
      double firstRow = onNewlyOpened(file, data -> engine.run(data, query, (row, rank) -> false));
      try (Dataset dataset = Dataset.open(file)) {
        RowSet rows = engine.run(dataset, query);
        boolean indexed = dataset.columns().get(0).index() != null;
        String progress = indexed ? ", first row after " + Figures.rounded(firstRow) + " ms" : "";
        StepResult result =
            StepResult.of(first, repeated, digest(rows), describe(engine.stats()) + progress);
        // An indexed result is compared with one that has been checked.
        if (!indexed) {
          new SampleCheck(dataset.rowCount(), dataset.columns().subList(0, columnCount))
              .confirm(rows);
        }
        return result;
      }
    }
  }

  private static double onNewlyOpened(Path file, Consumer<Dataset> query) {
    double[] millis = new double[WARM.runs()];
    Arrays.setAll(
        millis,
        run -> {
          try (Dataset dataset = Dataset.open(file)) {
            return Timing.millis(() -> query.accept(dataset));
          }
        });
    return Times.of(millis).median();
  }

  private static Table start(Table table) {
    return Table.of(Math.min(REFERENCE_ROWS, table.rowCount()), table.columns());
  }

  private static Query minimise(List<Column> columns) {
    return new Query().min(columns.stream().map(Column::name).toArray(String[]::new));
  }

  private static long digest(RowSet rows) {
    return rows.ids().map(id -> Words.mix(id + 1)).sum();
  }

  private static String describe(Stats stats) {
    long read = stats.storedEntriesRead();
    return "%s rows, %s MB of %s memory%s"
        .formatted(
            Figures.count(stats.resultSize()),
            Figures.megabytes(stats.peakBytes()),
            stats.memoryKind(),
            read == 0 ? "" : ", " + Figures.count(read) + " stored entries read");
  }
}
