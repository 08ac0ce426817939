package io.skyline.bench.against;

import io.skyline.SkylineException;
import io.skyline.bench.data.Points;
import io.skyline.bench.data.PointsFile;
import io.skyline.bench.data.Workload;
import io.skyline.bench.host.Launch;
import io.skyline.bench.host.Machine;
import io.skyline.bench.host.Project;
import io.skyline.bench.measure.Times;
import io.skyline.bench.measure.Timing;
import io.skyline.bench.report.MarkdownTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Compares two builds on a noisy machine. Their JVMs take short turns, so that a drift of the
 * machine slows both. Several pairs of JVMs do so, because the JIT compiles each a little
 * differently.
 */
@Command(
    name = "against",
    description = "Time this checkout against another. Fails if a size differs.")
public final class AgainstCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "CHECKOUT", description = "The root of the other checkout.")
  Path other = Path.of("");

  @Parameters(index = "1..*", paramLabel = "NAME", description = "As for workloads. Default: all.")
  List<String> names = new ArrayList<>();

  @Option(names = "--nba", paramLabel = "FILE", description = "The NBA set, for its row.")
  @Nullable Path nba;

  @Option(
      names = "--forks",
      paramLabel = "N",
      description = "Pairs of JVMs. Default: ${DEFAULT-VALUE}.")
  int forks = 6;

  @Option(
      names = "--seconds",
      paramLabel = "SECONDS",
      description = "How long a pair takes turns on a workload. Default: ${DEFAULT-VALUE}.")
  double seconds = 1.5;

  @Option(names = "--first", description = "Time the first query of a new JVM, not warm ones.")
  boolean firstQueries;

  /** A workload as the forks load it, and the ratio that each pair has found. */
  private record Row(String name, Path file, int dims, List<Double> ratios) {
    static Row of(String name, Points points) throws IOException {
      Path file = Files.createTempFile("skyline-bench", ".doubles");
      file.toFile().deleteOnExit();
      Harness.write(points, file);
      return new Row(name, file, points.dims(), new ArrayList<>());
    }
  }

  @Override
  public Integer call() throws IOException {
    if (forks < 1) {
      throw new SkylineException("--forks must be at least 1, not " + forks + ".");
    }
    List<Workload> workloads = Workload.select(names);
    // Its own script builds the other checkout, unless told that a build is in use.
    String script = other.toAbsolutePath().resolve("bench/run").toString();
    Launch.output(List.of(script, "--help"), Map.of("SKYLINE_BENCH_BUILT", ""));
    List<Row> rows = new ArrayList<>();
    if (nba != null) {
      rows.add(Row.of(Workload.NBA, PointsFile.read(nba)));
    }
    for (Workload workload : workloads) {
      rows.add(Row.of(workload.name(), workload.points()));
    }
    for (int pair = 1; pair <= forks; pair++) {
      if (firstQueries) {
        compareFirstQueries(rows, pair);
      } else {
        compareWarm(rows, pair);
      }
    }
    print(rows);
    return 0;
  }

  private void compareWarm(List<Row> rows, int pair) throws IOException {
    try (Fork ours = new Fork(Project.file(""));
        Fork theirs = new Fork(other)) {
      for (Row row : rows) {
        note(row, pair, pair % 2 == 0 ? ratio(row, ours, theirs) : 1 / ratio(row, theirs, ours));
      }
    }
  }

  private void compareFirstQueries(List<Row> rows, int pair) throws IOException {
    Path ours = Project.file("");
    for (Row row : rows) {
      note(
          row,
          pair,
          pair % 2 == 0 ? firstRatio(row, ours, other) : 1 / firstRatio(row, other, ours));
    }
  }

  private void note(Row row, int pair, double ratio) {
    row.ratios().add(ratio);
    System.err.printf("Pair %d of %d, %s: %s%n", pair, forks, row.name(), shown(ratio));
  }

  /** Returns the time of one checkout's first query over that of another's, which runs after it. */
  private static double firstRatio(Row row, Path earlier, Path later) throws IOException {
    Fork.Run run = Fork.firstQuery(earlier, row.file(), row.dims());
    return run.millis()
        / Fork.firstQuery(later, row.file(), row.dims()).millisFor(row.name(), run.size());
  }

  /** Returns the first fork's time over the second's: the median of neighbouring turns. */
  private double ratio(Row row, Fork first, Fork second) throws IOException {
    long size = first.load(row.file(), row.dims());
    second.load(row.file(), row.dims());
    DoubleStream.Builder ratios = DoubleStream.builder();
    long start = System.nanoTime();
    do {
      // In the order A B B A, a steady drift favours neither.
      double before = first.turn(row.name(), size);
      ratios.add(before / second.turn(row.name(), size));
      before = second.turn(row.name(), size);
      ratios.add(first.turn(row.name(), size) / before);
    } while (Timing.millisSince(start) < seconds * 1000);
    return Times.of(ratios.build().toArray()).median();
  }

  private void print(List<Row> rows) {
    MarkdownTable table = new MarkdownTable("Workload", "Median:", "Least:", "Most:");
    double logSum = 0;
    for (Row row : rows) {
      Times ratios = Times.of(row.ratios().stream().mapToDouble(Double::doubleValue).toArray());
      table.add(row.name(), shown(ratios.median()), shown(ratios.least()), shown(ratios.most()));
      logSum += Math.log(ratios.median());
    }
    System.out.printf(
        "This checkout's time over that of %s, in %d pairs of JVMs. Above 1 is slower.%n%n%s%n",
        other, forks, table);
    System.out.printf(
        "The geometric mean is %s. Measured on %s.%n",
        shown(Math.exp(logSum / rows.size())), Machine.describe());
  }

  private static String shown(double ratio) {
    return String.format(Locale.ROOT, "%.3f", ratio);
  }
}
