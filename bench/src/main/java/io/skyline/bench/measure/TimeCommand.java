package io.skyline.bench.measure;

import io.skyline.Stats;
import io.skyline.bench.data.PointsFile;
import java.nio.file.Path;
import java.util.Locale;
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

  @Mixin EngineOptions engine = new EngineOptions();

  @Override
  public void run() {
    Measurement result = engine.measure(PointsFile.read(file), new Timing(warmUp, runs));
    Stats stats = result.stats();
    System.out.printf(Locale.ROOT, "%d %.2f", result.size(), result.millis());
    if (range) {
      Times times = result.times();
      System.out.printf(
          Locale.ROOT, " %.2f %.2f %d", times.least(), times.most(), stats.peakBytes());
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
}
