package io.skyline.bench.measure;

import io.skyline.Engine;
import io.skyline.Query;
import io.skyline.RowSet;
import io.skyline.Stats;
import io.skyline.bench.data.Points;
import io.skyline.bench.data.PointsFile;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.LongStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times one file. */
@Command(
    name = "time",
    description = "Print a file's skyline size and median warm milliseconds, indexing included.")
public final class TimeCommand implements Runnable {
  @Parameters(index = "0", paramLabel = "FILE", description = "Header-less CSV, all minimised.")
  Path file = Path.of("");

  @Parameters(index = "1", arity = "0..1", paramLabel = "RUNS", description = "Default: 5.")
  int runs = 5;

  @Option(names = "--phases", description = "Print the last run's counters to standard error.")
  boolean phases;

  @Option(names = "--warm-up", paramLabel = "SECONDS", description = "Default: ${DEFAULT-VALUE}.")
  double warmUp = Timing.COLD_WARM_UP_SECONDS;

  @Option(
      names = "--range",
      description = "Add the least and most ms, and the working memory's bytes.")
  boolean range;

  @Option(
      names = "--layers",
      description = "Rank every row, and print the sum of the layers as the size.")
  boolean layers;

  @Mixin EngineOptions engine = new EngineOptions();

  @Override
  public void run() {
    Points points = PointsFile.read(file);
    Query query = layers ? points.minimiseAll().allLayers() : points.minimiseAll();
    Measurement result = engine.measure(points, query, new Timing(warmUp, runs));
    Stats stats = result.stats();
    System.out.printf(
        Locale.ROOT,
        "%d %.4f",
        layers ? sumOfRanks(points, query) : result.size(),
        result.millis());
    if (range) {
      Times times = result.times();
      System.out.printf(
          Locale.ROOT, " %.4f %.4f %d", times.least(), times.most(), stats.peakBytes());
    }
    System.out.println();
    if (phases) {
      System.err.printf(
          Locale.ROOT,
          "%s%n%,d candidates, %,d tests, %s kernel, %,d bytes of %s memory%n",
          result.phases(),
          stats.candidates(),
          stats.dominanceTests(),
          stats.kernel(),
          stats.peakBytes(),
          stats.memoryKind());
    }
  }

  private static long sumOfRanks(Points points, Query query) {
    try (Engine counter = Engine.create()) {
      RowSet rows = counter.run(points.onHeap(), query);
      return LongStream.range(0, rows.size()).map(rows::rank).sum();
    }
  }
}
