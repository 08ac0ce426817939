package io.skyline.bench.formats;

import static io.skyline.bench.formats.DuckDb.quoted;

import io.skyline.bench.host.Machine;
import io.skyline.bench.measure.Timing;
import io.skyline.bench.report.Figures;
import io.skyline.bench.report.MarkdownTable;
import io.skyline.bench.report.Report;
import io.skyline.io.ReadOptions;
import io.skyline.io.TableFile;
import io.skyline.io.internal.write.OutputFormat;
import io.skyline.io.internal.write.RowWriter;
import io.skyline.io.internal.write.WriteOptions;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Times Parquet against DuckDB, on files of random doubles that DuckDB writes. */
@Command(name = "parquet", description = "Time the reading and copying of Parquet against DuckDB.")
public final class ParquetCommand implements Callable<Integer> {
  @Option(names = "--rows", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  int rows = 1_000_000;

  @Option(names = "--dims", paramLabel = "D", description = "Default: ${DEFAULT-VALUE}.")
  int dims = 8;

  @Option(names = "--runs", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  int runs = 5;

  @Mixin Report report = new Report();

  private final MarkdownTable table =
      new MarkdownTable("Task", "File, MB:", "Skyline, ms:", "DuckDB, ms:");

  @Override
  public Integer call() throws IOException, SQLException {

    Path input = Files.createTempFile("skyline-bench", ".parquet");
    Path output = Files.createTempFile("skyline-bench", ".parquet");
    try (DuckDb duck = new DuckDb(Machine.cores())) {
      for (String codec : List.of("zstd", "gzip", "snappy")) {
        duck.execute(
            "COPY (%s) TO %s (COMPRESSION %s)".formatted(workload(), quoted(input), codec));
        String load = "CREATE OR REPLACE TABLE loaded AS FROM " + quoted(input);
        add("Load, " + codec, input, () -> load(input), () -> duck.execute(load));
      }
      String copy = "COPY (FROM %s) TO %s".formatted(quoted(input), quoted(output));
      add("Copy to Parquet, snappy", input, () -> copy(input, output), () -> duck.execute(copy));
    } finally {
      Files.deleteIfExists(input);
      Files.deleteIfExists(output);
    }
    report.publish(
        "parquet", "Parquet, %s × %s doubles:%n%n%s".formatted(Figures.count(rows), dims, table));
    return 0;
  }

  private String workload() {
    StringJoiner select = new StringJoiner(", ", "SELECT ", " FROM range(" + rows + ") AS t(i)");
    for (int dim = 0; dim < dims; dim++) {
      select.add("hash(hash(i * " + dims + " + " + dim + ")) % 10000000 / 1e7 AS c" + dim);
    }
    return select.toString();
  }

  private void add(String task, Path input, Runnable ours, Runnable theirs) throws IOException {
    Timing timing = new Timing(Timing.COLD_WARM_UP_SECONDS, runs);
    table.add(
        task,
        Figures.megabytes(Files.size(input)),
        Figures.rounded(timing.time(ours).median()),
        Figures.rounded(timing.time(theirs).median()));
  }

  private static void load(Path input) {
    try (TableFile file = TableFile.open(input, ReadOptions.defaults())) {
      file.loadAll();
    }
  }

  private void copy(Path input, Path output) {
    try (TableFile file = TableFile.open(input, ReadOptions.defaults());
        OutputStream out = Files.newOutputStream(output)) {
      RowWriter writer = RowWriter.open(file, out, WriteOptions.of(OutputFormat.PARQUET));
      for (int row = 0; row < rows; row++) {
        writer.write(row, 0);
      }
      writer.finish();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
