package io.skyline.bench.suite;

import io.skyline.Engine;
import io.skyline.Query;
import io.skyline.Table;
import io.skyline.bench.BenchException;
import io.skyline.bench.data.MemoryTable;
import io.skyline.bench.data.Points;
import io.skyline.bench.data.PointsFile;
import io.skyline.bench.data.Shape;
import io.skyline.bench.data.Workload;
import io.skyline.bench.measure.Engines;
import io.skyline.bench.measure.Measurement;
import io.skyline.bench.measure.MemoryKind;
import io.skyline.bench.measure.Timing;
import io.skyline.bench.report.Figures;
import io.skyline.bench.report.MarkdownTable;
import io.skyline.bench.report.Report;
import io.skyline.bench.suite.PaperFigures.Entrant;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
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
  private static final String UNKNOWN = "–";
  private static final Workload WARM_UP = new Workload(Shape.INDEP, 10_000, 6);
  private static final Timing CELL_TIMING = new Timing(Duration.ZERO, 1);
  private static final Timing STEADY_TIMING = new Timing(Duration.ofMillis(500), 5);
  private static final Duration STEADY_LIMIT = Duration.ofMinutes(1);

  @Option(names = "--rows", paramLabel = "N", split = ",", description = "Default: 100000,1000000.")
  List<Integer> rowCounts = List.of(100_000, 1_000_000);

  @Option(
      names = "--limit",
      paramLabel = "SECONDS",
      description = "For each algorithm on each input. Default: ${DEFAULT-VALUE}.")
  double limit = 2;

  @Option(names = "--nba", paramLabel = "FILE", description = "The NBA set, for its table.")
  @Nullable Path nba;

  @Mixin Report report = new Report();

  private final TimeOuts timeOuts = new TimeOuts();
  private final MarkdownTable times = tableAfter("Workload", "Skyline rows:", "Paper:", "Ratio:");
  private final MarkdownTable tests = tableAfter("Workload");

  @Override
  public void run() {
    String real = nba == null ? "" : nbaTable(PointsFile.read(nba)).toString();
    Points warmUp = WARM_UP.points();
    PaperFigures.ENTRANTS.forEach(entrant -> steadyTime(entrant, warmUp));
    for (Shape shape : List.of(Shape.INDEP, Shape.CORR, Shape.ANTI)) {
      for (int rows : rowCounts.stream().sorted().toList()) {
        Workload.PAPER_DIMS.forEach(dims -> addRow(new Workload(shape, rows, dims)));
      }
    }
    report.publish(
        "paper",
        String.join(
            "\n",
            """
            Skyline sizes beside those of the authors' own draw, and milliseconds on one thread with
            indexing included. `> N` ran out of time; `–` was not run, because a smaller input had.
            """,
            times.toString(),
            "Dominance tests.\n",
            tests.toString(),
            real));
  }

  private void addRow(Workload workload) {
    Points points = workload.points();
    Query query = points.minimiseAll();
    String label =
        "%s %s × %d".formatted(workload.shape(), Figures.count(workload.rows()), workload.dims());
    try (MemoryTable table = points.inNativeMemory()) {
      long size = sizeOf(table, query);
      Optional<Integer> printed = PaperFigures.sizeOf(workload);
      List<String> timeCells = new ArrayList<>(List.of(label, Figures.count(size)));
      timeCells.add(printed.map(Figures::count).orElse(UNKNOWN));
      timeCells.add(printed.map(theirs -> Figures.ratio((double) size / theirs)).orElse(UNKNOWN));
      List<String> testCells = new ArrayList<>(List.of(label));
      for (Entrant entrant : PaperFigures.ENTRANTS) {
        boolean skipped = timeOuts.rulesOut(entrant.algorithm(), workload);
        Optional<Measurement> cell =
            skipped ? Optional.empty() : timeCell(entrant, workload, table, query);
        cell.ifPresent(result -> requireSize(entrant, label, result, size));
        String unfinished = skipped ? UNKNOWN : "> " + Figures.millis(limit * 1000);
        timeCells.add(cell.map(result -> Figures.millis(result.millis())).orElse(unfinished));
        testCells.add(
            cell.map(result -> Figures.count(result.stats().dominanceTests())).orElse(UNKNOWN));
      }
      System.err.println(times.add(timeCells.toArray()));
      tests.add(testCells.toArray());
    }
  }

  private Optional<Measurement> timeCell(
      Entrant entrant, Workload workload, Table table, Query query) {
    Optional<Measurement> cell =
        Measurement.within(Timing.seconds(limit), engineOf(entrant), table, query, CELL_TIMING);
    if (cell.isEmpty()) {
      timeOuts.add(entrant.algorithm(), workload);
    }
    return cell;
  }

  private static MarkdownTable nbaTable(Points points) {
    MarkdownTable table =
        new MarkdownTable(
            "NBA", "ms:", "Stop lines:", "Tests:", "Paper:", "Ratio:", "At most:", "Result");
    for (Entrant entrant : PaperFigures.ENTRANTS) {
      Measurement result = steadyTime(entrant, points);
      requireSize(entrant, "the NBA set", result, PaperFigures.NBA_SKYLINE);
      long counted = result.stats().dominanceTests();
      boolean sdi = entrant.isSdi();
      table.add(
          entrant.name(),
          Figures.millis(result.millis()),
          sdi ? Figures.count(result.stats().stopLineUpdates()) : UNKNOWN,
          Figures.count(counted),
          Figures.count(entrant.nbaTests()),
          Figures.ratio((double) counted / entrant.nbaTests()),
          sdi ? Figures.count(PaperFigures.NBA_LATER_TESTS) : UNKNOWN,
          sdi ? Figures.verdict(counted <= PaperFigures.NBA_LATER_TESTS) : UNKNOWN);
    }
    return table;
  }

  private static Measurement steadyTime(Entrant entrant, Points points) {
    try (MemoryTable table = points.inNativeMemory()) {
      return Measurement.within(
              STEADY_LIMIT, engineOf(entrant), table, points.minimiseAll(), STEADY_TIMING)
          .orElseThrow(() -> new BenchException(entrant.name() + " ran out of time."));
    }
  }

  private static long sizeOf(Table table, Query query) {
    try (Engine engine = Engines.standard().build()) {
      return engine.run(table, query).size();
    }
  }

  private static Engine.Builder engineOf(Entrant entrant) {
    return Engines.on(MemoryKind.NATIVE, 1).algorithm(entrant.algorithm());
  }

  private static void requireSize(Entrant entrant, String input, Measurement result, long size) {
    if (result.size() != size) {
      throw new BenchException(
          "%s found %d rows in %s, not %d.".formatted(entrant.name(), result.size(), input, size));
    }
  }

  private static MarkdownTable tableAfter(String... headings) {
    Stream<String> algorithms = PaperFigures.ENTRANTS.stream().map(each -> each.name() + ":");
    return new MarkdownTable(Stream.concat(Stream.of(headings), algorithms).toArray(String[]::new));
  }
}
