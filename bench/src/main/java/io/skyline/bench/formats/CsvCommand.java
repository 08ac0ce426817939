package io.skyline.bench.formats;

import io.skyline.SkylineException;
import io.skyline.bench.data.Workload;
import io.skyline.bench.host.Machine;
import io.skyline.bench.measure.Timing;
import io.skyline.bench.report.Figures;
import io.skyline.bench.report.MarkdownTable;
import io.skyline.bench.report.Report;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times the reading of one generated CSV file, warm, in one JVM. */
@Command(name = "csv", description = "Time the CSV reader against DuckDB and FastCSV.")
public final class CsvCommand implements Runnable {
  /** The readers add the same numbers in different orders. */
  private static final double TOLERANCE = 1e-10;

  private record Reader(String name, int threads, DoubleSupplier sum) {}

  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      description = "A workload, such as indep-4-100k. Default: ${DEFAULT-VALUE}.")
  String workload = "indep-8";

  @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
  int threads = Machine.cores();

  @Option(names = "--runs", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  int runs = 7;

  @Option(names = "--warm-up", paramLabel = "SECONDS", description = "Default: ${DEFAULT-VALUE}.")
  double warmUp = 2;

  @Mixin Report report = new Report();

  @Override
  public void run() {
    Path file = Workload.named(workload).file();
    try (DuckDb duckDb = new DuckDb(threads)) {
      List<Reader> readers = new ArrayList<>();
      readers.add(new Reader("DuckDB `read_csv`", threads, () -> duckDb.sumCsv(file)));
      readers.add(new Reader("Skyline", threads, () -> CsvReaders.skyline(file, threads)));
      if (threads > 1) {
        readers.add(new Reader("Skyline", 1, () -> CsvReaders.skyline(file, 1)));
      }
      readers.add(new Reader("FastCSV with FastDoubleParser", 1, () -> CsvReaders.fastCsv(file)));
      report.publish("csv", measure(readers, file.toFile().length()));
    } catch (SQLException e) {
      throw new SkylineException("Cannot start DuckDB: " + e.getMessage(), e);
    }
  }

  /** Times each reader, and compares its sum and its speed with those of the first. */
  private MarkdownTable measure(List<Reader> readers, long bytes) {
    String title = "Reader of %s (%s MB)".formatted(workload, Figures.megabytes(bytes));
    MarkdownTable table = new MarkdownTable(title, "Threads:", "ms:", "MB/s:", "× DuckDB:");
    Timing timing = new Timing(warmUp, runs);
    double expected = readers.get(0).sum().getAsDouble();
    List<Double> times = new ArrayList<>();
    for (Reader reader : readers) {
      double millis = timing.time(() -> check(reader, expected)).median();
      times.add(millis);
      table.add(
          reader.name(),
          reader.threads(),
          Figures.rounded(millis),
          Figures.rounded((double) bytes / 1000 / millis),
          Figures.ratio(times.get(0) / millis));
    }
    return table;
  }

  private static void check(Reader reader, double expected) {
    double sum = reader.sum().getAsDouble();
    if (!(Math.abs(sum - expected) <= TOLERANCE * expected)) {
      throw new SkylineException(
          reader.name() + " sums to " + sum + ", DuckDB to " + expected + ".");
    }
  }
}
