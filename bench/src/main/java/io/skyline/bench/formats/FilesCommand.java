package io.skyline.bench.formats;

import io.skyline.SkylineException;
import io.skyline.bench.data.Workload;
import io.skyline.bench.host.Launch;
import io.skyline.bench.host.Machine;
import io.skyline.bench.measure.Times;
import io.skyline.bench.report.Figures;
import io.skyline.bench.report.MarkdownTable;
import io.skyline.bench.report.Report;
import io.skyline.io.TableFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Times the whole command on large files, against a program that only scans them. */
@Command(
    name = "files",
    description = "Time the whole command on large files against DuckDB's scan.")
public final class FilesCommand implements Callable<Integer> {
  private static final int PARTS = 1000;
  private static final int MORE_ROWS = 5;

  /** The slower formats get this share of the rows. */
  private static final int FEWER_ROWS = 4;

  @Option(names = "--rows", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  long rows = 20_000_000;

  @Option(names = "--runs", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  int runs = 7;

  @Option(
      names = "--scanner",
      paramLabel = "COMMAND",
      description = "A program to time on indep-8. {} stands for the file.")
  @Nullable String scanner;

  @Option(
      names = "--no-memory",
      description = "Leave out resident memory, and its files of five times the rows.")
  boolean skipsMemory;

  @Mixin Report report = new Report();

  private final MarkdownTable times =
      new MarkdownTable(
          "Input", "MB:", "Rows out:", "Command, ms:", "Against", "Its ms:", "Ratio:");

  @Override
  public Integer call() throws IOException, SQLException, InterruptedException {
    StringBuilder text = new StringBuilder();
    try (DuckDb duck = new DuckDb(Machine.cores())) {
      Offers offers = new Offers(duck);
      for (Offers.Form form : Offers.Form.values()) {
        long count =
            form == Offers.Form.GZIP || form == Offers.Form.JSON_LINES ? rows / FEWER_ROWS : rows;
        againstDuckDb(duck, form, count, offers.file(form, count));
      }
      againstScanner();
      for (Offers.Form form : List.of(Offers.Form.CSV, Offers.Form.SNAPPY)) {
        againstOneFile(offers, form);
      }
      text.append(times);
      if (!skipsMemory) {
        text.append('\n').append(memory(offers));
      }
    }
    report.publish("files", text);
    return 0;
  }

  private void againstDuckDb(DuckDb duck, Offers.Form form, long count, Path file)
      throws IOException {
    QueryProcess ours = new QueryProcess(file, Offers.QUERY);
    String scan = "SELECT " + Offers.SUMS + " FROM " + DuckDb.quoted(file);
    String fetch =
        form.isParquet()
            ? "FROM %s WHERE id IN (%s)"
                .formatted(DuckDb.quoted(file), ours.ids().replace('\n', ','))
            : null;
    race(
        form.title + ", " + Figures.count(count) + " rows",
        Files.size(file),
        ours,
        fetch == null ? "DuckDB's scan" : "DuckDB's scan and fetch",
        () -> {
          duck.readAll(scan);
          if (fetch != null) {
            duck.readAll(fetch);
          }
        });
  }

  private void againstScanner() throws IOException {
    Path file = Workload.named("indep-8").file();
    List<String> command =
        scanner == null
            ? List.of()
            : Stream.of(scanner.split(" +", -1))
                .map(word -> word.replace("{}", file.toString()))
                .toList();
    race(
        "CSV, indep 1,000,000 × 8",
        Files.size(file),
        new QueryProcess(file, List.of("--min", "1-8")),
        scanner == null ? Figures.NONE : "A new JVM that only parses",
        scanner == null ? null : () -> Launch.output(command, Map.of()));
  }

  private void againstOneFile(Offers offers, Offers.Form form) throws IOException {
    long count = rows / FEWER_ROWS;
    Path folder = offers.folder(form, count, PARTS);
    QueryProcess many = new QueryProcess(folder, Offers.QUERY);
    QueryProcess one = new QueryProcess(offers.file(form, count), Offers.QUERY);
    if (!many.run().equals(one.run())) {
      throw new SkylineException(folder + " and one file of its rows give different results.");
    }
    long bytes = 0;
    for (Path file : TableFile.filesOf(List.of(folder))) {
      bytes += Files.size(file);
    }
    race(
        "%s, %s rows in %s files".formatted(form.title, Figures.count(count), Figures.count(PARTS)),
        bytes,
        many,
        "One file",
        one::run);
  }

  /** The two take turns, after a run of each that fills the file cache and is not counted. */
  private void race(
      String input, long bytes, QueryProcess ours, String rivalName, @Nullable Runnable rival) {
    long printed = ours.ids().lines().count();
    double[] ourMillis = new double[runs];
    double[] rivalMillis = new double[runs];
    for (int run = -1; run < runs; run++) {
      ourMillis[Math.max(0, run)] = millis(ours::run);
      rivalMillis[Math.max(0, run)] = rival == null ? 0 : millis(rival);
    }
    Times own = Times.of(ourMillis);
    Times other = Times.of(rivalMillis);
    System.err.println(
        times.add(
            input,
            Figures.megabytes(bytes),
            Figures.count(printed),
            own.withRange(),
            rivalName,
            rival == null ? Figures.NONE : other.withRange(),
            rival == null ? Figures.NONE : Figures.ratio(own.median() / other.median())));
  }

  private MarkdownTable memory(Offers offers) throws IOException, InterruptedException {
    MarkdownTable table =
        new MarkdownTable(
            "Peak resident MB",
            Figures.count(rows) + " rows:",
            Figures.count(MORE_ROWS * rows) + " rows:",
            "Ratio:");
    for (Offers.Form form : List.of(Offers.Form.CSV, Offers.Form.SNAPPY)) {
      long usual = new QueryProcess(offers.file(form, rows), Offers.QUERY).peakResident();
      long larger =
          new QueryProcess(offers.file(form, MORE_ROWS * rows), Offers.QUERY).peakResident();
      table.add(
          form.title,
          Figures.megabytes(usual),
          Figures.megabytes(larger),
          Figures.ratio((double) larger / usual));
    }
    return table;
  }

  private static double millis(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e6;
  }
}
