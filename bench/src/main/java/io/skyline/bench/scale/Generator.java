package io.skyline.bench.scale;

import io.skyline.Table;
import io.skyline.bench.host.Machine;
import io.skyline.bench.measure.Timing;
import io.skyline.bench.report.Figures;
import io.skyline.io.internal.generate.Distribution;
import io.skyline.offheap.DatasetWriter;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Writes a dataset from batches that are drawn on all cores. The rows depend on nothing else. */
final class Generator {
  private static final int BATCH_ROWS = 1 << 14;
  private static final int BATCHES_AHEAD = 32;

  private Generator() {}

  static StepResult write(Path file, Distribution distribution, long rows, int columns) {
    ExecutorService threads = Executors.newFixedThreadPool(Machine.cores());
    try {
      double millis = Timing.millis(() -> write(file, distribution, rows, columns, threads));
      return StepResult.of(millis, 0, Figures.megabytes(file.toFile().length()) + " MB");
    } finally {
      threads.shutdownNow();
    }
  }

  private static void write(
      Path file, Distribution distribution, long rows, int columns, ExecutorService threads) {
    SplittableRandom seeds = new SplittableRandom(1);
    Queue<CompletableFuture<Table>> ahead = new ArrayDeque<>();
    try (DatasetWriter writer = DatasetWriter.create(file)) {
      for (long first = 0; first < rows; first += BATCH_ROWS) {
        SplittableRandom random = seeds.split();
        double[][] cells = new double[columns][(int) Math.min(BATCH_ROWS, rows - first)];
        ahead.add(CompletableFuture.supplyAsync(() -> draw(distribution, random, cells), threads));
        if (ahead.size() == BATCHES_AHEAD) {
          writer.append(ahead.remove().join());
        }
      }
      ahead.forEach(batch -> writer.append(batch.join()));
      writer.commit();
    }
  }

  private static Table draw(Distribution distribution, SplittableRandom random, double[][] cells) {
    double[] point = new double[cells.length];
    for (int row = 0; row < cells[0].length; row++) {
      distribution.fillRounded(random, point);
      for (int column = 0; column < point.length; column++) {
        cells[column][row] = point[column];
      }
    }
    Table.Builder table = Table.builder();
    for (int column = 0; column < cells.length; column++) {
      table.doubles(Integer.toString(column + 1), cells[column]);
    }
    return table.build();
  }
}
