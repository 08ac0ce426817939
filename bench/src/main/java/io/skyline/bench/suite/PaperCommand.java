package io.skyline.bench.suite;

import io.skyline.Engine;
import io.skyline.Query;
import io.skyline.SkylineException;
import io.skyline.Table;
import io.skyline.bench.data.MemoryTable;
import io.skyline.bench.data.Points;
import io.skyline.bench.data.PointsFile;
import io.skyline.bench.data.Shape;
import io.skyline.bench.data.Workload;
import io.skyline.bench.measure.EngineBuilders;
import io.skyline.bench.measure.Measurement;
import io.skyline.bench.measure.MemoryKind;
import io.skyline.bench.measure.Timing;
import io.skyline.bench.report.Figures;
import io.skyline.bench.report.MarkdownTable;
import io.skyline.bench.report.Report;
import io.skyline.bench.suite.PaperFigures.Entrant;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Repeats the paper's experiments, on one thread as the paper does. */
@Command(name = "paper", description = "Reproduce the paper's sizes, dominance tests and times.")
public final class PaperCommand implements Runnable {
  /** The paper's shorter inputs, whose every cell is worth waiting for. */
  private static final int SHORT_ROWS = 100_000;

  private static final double SHORT_ROWS_LIMIT = 600;
  private static final double LONG_ROWS_LIMIT = 5;
  private static final Workload WARM_UP = new Workload(Shape.INDEP, 10_000, 6);
  private static final Timing STEADY_TIMING = new Timing(0.5, 5);

  @Option(names = "--rows", paramLabel = "N", split = ",", description = "Default: 100000,1000000.")
  List<Integer> rowCounts = List.of(100_000, 1_000_000);

  @Option(
      names = "--limit",
      paramLabel = "SECONDS",
      description = "For each algorithm on each input. Default: 600 up to 100,000 rows, else 5.")
  @Nullable Double limit;

  @Option(names = "--nba", paramLabel = "FILE", description = "The NBA set, for its table.")
  @Nullable Path nba;

  @Mixin Report report = new Report();

  private final KnownTimes known = new KnownTimes();
  private final MarkdownTable times = tableAfter("Workload", "Skyline rows:", "Paper:");
  private final MarkdownTable tests = tableAfter("Workload");

  @Override
  public void run() {
    String real = nba == null ? "" : nbaTable(PointsFile.read(nba)).toString();
    Points warmUp = WARM_UP.points();
    PaperFigures.ENTRANTS.forEach(entrant -> steadyTime(entrant, warmUp));
    for (int rows : rowCounts.stream().sorted().toList()) {
      for (Shape shape : List.of(Shape.INDEP, Shape.CORR, Shape.ANTI)) {
        for (int dims : Workload.PAPER_DIMS) {
          addRow(new Workload(shape, rows, dims));
          report.update("paper", "**From a run that has not finished.**\n\n" + tables(real));
        }
      }
    }
    report.publish("paper", tables(real));
  }

  private String tables(String real) {
    return """
        Skyline sizes beside those of the authors' own draw, and milliseconds on one thread with
        indexing included. `> N` ran out of time; `–` was not run, because a smaller input took that long.

        %s
        Dominance tests.

        %s
        %s"""
        .formatted(times, tests, real);
  }

  private void addRow(Workload workload) {
    Points points = workload.points();
    Query query = points.minimiseAll();
    String label =
        "%s %s × %d".formatted(workload.shape(), Figures.count(workload.rows()), workload.dims());
    double seconds = limitOf(workload);
    try (MemoryTable table = points.inNativeMemory()) {
      long size = sizeOf(table, query);
      times.put(label, "Skyline rows:", Figures.count(size));
      times.put(
          label, "Paper:", PaperFigures.sizeOf(workload).map(Figures::count).orElse(Figures.NONE));
      for (Entrant entrant : PaperFigures.ENTRANTS) {
        if (known.rulesOut(entrant.algorithm(), workload, seconds)) {
          continue;
        }
        Optional<Measurement> cell =
            Measurement.within(seconds, engineOf(entrant), table, query, Timing::onceIfSlow);
        double millis = cell.map(Measurement::millis).orElse(seconds * 1000);
        known.add(entrant.algorithm(), workload, cell.isPresent() ? millis / 1000 : seconds);
        String shown = (cell.isPresent() ? "" : "> ") + Figures.rounded(millis);
        times.put(label, entrant.name() + ":", shown);
        if (cell.isPresent()) {
          requireSize(entrant, label, cell.get(), size);
          tests.put(
              label, entrant.name() + ":", Figures.count(cell.get().stats().dominanceTests()));
        }
        System.err.println(label + ", " + entrant.name() + ": " + shown + " ms");
      }
    }
  }

  private double limitOf(Workload workload) {
    double usual = workload.rows() <= SHORT_ROWS ? SHORT_ROWS_LIMIT : LONG_ROWS_LIMIT;
    return limit == null ? usual : limit;
  }

  private static MarkdownTable nbaTable(Points points) {
    MarkdownTable table =
        new MarkdownTable("NBA", "ms:", "Stop lines:", "Tests:", "Paper:", "Ratio:");
    for (Entrant entrant : PaperFigures.ENTRANTS) {
      Measurement result = steadyTime(entrant, points);
      requireSize(entrant, "the NBA set", result, PaperFigures.NBA_SKYLINE);
      long counted = result.stats().dominanceTests();

      table.add(
          entrant.name(),
          Figures.rounded(result.millis()),
          entrant.isSdi() ? Figures.count(result.stats().stopLineUpdates()) : Figures.NONE,
          Figures.count(counted),
          Figures.count(entrant.nbaTests()),
          Figures.ratio((double) counted / entrant.nbaTests()));
    }
    return table;
  }

  private static Measurement steadyTime(Entrant entrant, Points points) {
    try (MemoryTable table = points.inNativeMemory();
        Engine engine = engineOf(entrant).build()) {
      return Measurement.of(engine, table, points.minimiseAll(), STEADY_TIMING);
    }
  }

  private static MarkdownTable tableAfter(String... headings) {
    Stream<String> algorithms = PaperFigures.ENTRANTS.stream().map(each -> each.name() + ":");
    return new MarkdownTable(Stream.concat(Stream.of(headings), algorithms).toArray(String[]::new));
  }

  private static long sizeOf(Table table, Query query) {
    try (Engine engine = EngineBuilders.standard().build()) {
      return engine.run(table, query).size();
    }
  }

  private static Engine.Builder engineOf(Entrant entrant) {
    return EngineBuilders.on(MemoryKind.NATIVE, 1).algorithm(entrant.algorithm());
  }

  private static void requireSize(Entrant entrant, String input, Measurement result, long size) {
    if (result.size() != size) {
      throw new SkylineException(
          "%s found %d rows in %s, not %d.".formatted(entrant.name(), result.size(), input, size));
    }
  }
}
