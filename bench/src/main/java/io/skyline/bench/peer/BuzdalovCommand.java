package io.skyline.bench.peer;

import io.skyline.SkylineException;
import io.skyline.bench.data.Points;
import io.skyline.bench.data.PointsFile;
import io.skyline.bench.host.Machine;
import io.skyline.bench.measure.Timing;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Makes Buzdalov's library a peer program that prints a {@linkplain Transcript#plain plain
 * transcript}.
 */
@Command(name = "buzdalov", hidden = true, description = "Time the first front of a file.")
public final class BuzdalovCommand implements Runnable {
  private static final int WARM_UP_ROWS = 10_000;
  private static final double WARM_UP_SECONDS = 0.4;

  @Parameters(index = "0", paramLabel = "FILE")
  Path file = Path.of("");

  @Parameters(index = "1", paramLabel = "ROWS")
  int rows;

  @Parameters(index = "2", paramLabel = "DIMS")
  int dims;

  @Parameters(index = "3", paramLabel = "RUNS")
  int runs;

  @Option(names = "--method", description = "${COMPLETION-CANDIDATES}.")
  Buzdalov.@Nullable Method method;

  @Override
  public void run() {
    Points points = PointsFile.read(file);
    if (points.rows() != rows || points.dims() != dims) {
      throw new SkylineException(
          file + " does not have " + rows + " rows of " + dims + " columns.");
    }
    double[][] sample = points.head(WARM_UP_ROWS).toRows();
    Buzdalov.Method chosen = method == null ? Buzdalov.Method.forFirstFront(sample) : method;
    try (Buzdalov sorter = new Buzdalov(chosen, sample, Machine.cores())) {
      Timing.warmUp(WARM_UP_SECONDS, sorter::firstFront);
    }
    try (Buzdalov sorter = new Buzdalov(chosen, points.toRows(), Machine.cores())) {
      System.out.println("loaded");
      for (int run = 0; run < runs; run++) {
        long start = System.nanoTime();
        long size = sorter.firstFront();
        System.out.printf(Locale.ROOT, "%d %.3f%n", size, Timing.millisSince(start));
      }
    }
  }
}
