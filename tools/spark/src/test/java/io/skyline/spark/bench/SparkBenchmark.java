package io.skyline.spark.bench;

import static io.skyline.spark.bench.Stopwatch.drain;

import io.skyline.io.internal.generate.Distribution;
import io.skyline.spark.SparkSkyline;
import io.skyline.spark.internal.run.SessionSettings;
import io.skyline.spark.internal.run.SparkRun;
import io.skyline.spark.testing.LocalSpark;
import io.skyline.spark.testing.SparkHome;
import io.skyline.spark.testing.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.spark.network.util.JavaUtils;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Measures the module against Spark itself. Each part prints a Markdown table. */
@Command(name = "bench/run spark", showDefaultValues = true)
public final class SparkBenchmark implements Callable<Integer> {
  private static final int CORES = Runtime.getRuntime().availableProcessors();
  private static final long ROWS_PER_FILE = 2_500_000;

  enum Part {
    SCAN,
    SWEEP,
    CLUSTER,
    JOIN
  }

  @Option(names = "--parts", split = ",", description = "Any of ${COMPLETION-CANDIDATES}.")
  private List<Part> parts = List.of(Part.values());

  @Option(names = "--scale", description = "Multiplies the rows of every workload.")
  private double scale = 1;

  @Option(names = "--join-limit", description = "Seconds after which the join is stopped.")
  private int joinLimit = 60;

  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  boolean help;

  private final List<Consumer<Estimate>> estimateLines = new ArrayList<>();
  private SparkSession session;
  private Path folder;

  public static void main(String[] arguments) {
    Locale.setDefault(Locale.ROOT);
    System.exit(
        new CommandLine(new SparkBenchmark())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .execute(arguments));
  }

  @Override
  public Integer call() throws Exception {
    folder = Files.createTempDirectory("skyline-spark");
    session = LocalSpark.builder("local[*]").getOrCreate();
    try {
      System.out.printf(
          "Spark %s, Java %s, %d cores.%n", session.version(), Runtime.version(), CORES);
      if (parts.contains(Part.SCAN)) {
        againstScan(workload(Distribution.INDEP, 50_000_000, 6));
      }
      if (parts.contains(Part.SWEEP)) {
        sweep(workload(Distribution.ANTI, 200_000, 16));
      }
      if (parts.contains(Part.CLUSTER)) {
        onSmallExecutors(workload(Distribution.ANTI, 2_000_000, 16));
      }
      // Last, because the tasks of a stopped join run on for a while.
      if (parts.contains(Part.JOIN)) {
        againstJoin(workload(Distribution.ANTI, 200_000, 6));
      }
      return 0;
    } finally {
      session.stop();
      JavaUtils.deleteRecursively(folder.toFile());
    }
  }

  private void againstScan(Workload workload) {
    Dataset<Row> input = stored(workload).drop("id");
    String[] sums = Stream.of(workload.columns()).map("sum(%s)"::formatted).toArray(String[]::new);
    double drained = Stopwatch.median(1, () -> drain(input));
    double summed = Stopwatch.median(1, () -> input.selectExpr(sums).collectAsList());
    long[] candidates = new long[1];
    double seconds =
        Stopwatch.median(
            1,
            () -> {
              SparkRun run = SparkRun.start(input, workload.query());
              drain(run.rows());
              candidates[0] = run.candidates();
            });
    header(
        "Parquet",
        "Scan to no sink, s",
        "Scan and sum, s",
        "Skyline, s",
        "Skyline / faster scan",
        "Candidates");
    System.out.printf(
        "| %s | %.2f | %.2f | %.2f | %.2f | %,d |%n",
        name(workload),
        drained,
        summed,
        seconds,
        seconds / Math.min(drained, summed),
        candidates[0]);
    estimateLike(workload, candidates[0], seconds);
  }

  private void sweep(Workload workload) {
    Dataset<Row> input = stored(workload);
    requireSame(LocalSpark.ids(SparkSkyline.of(input, workload.query())), workload.expected());
    header(
        name(workload) + ", partitions",
        "Candidates",
        "Rows shuffled as keys",
        "Whole rows shuffled",
        "Largest task's input",
        "Seconds");
    List<Estimate.Step> steps = new ArrayList<>();
    for (int partitions = 2; partitions <= 64; partitions *= 2) {
      steps.add(step(input, workload, partitions));
    }
    estimateLike(workload, steps.get(0).candidates(), steps.get(0).seconds());
    Estimate estimate = new Estimate(steps, CORES);
    estimate.printHeader();
    estimateLines.forEach(line -> line.accept(estimate));
  }

  private Estimate.Step step(Dataset<Row> input, Workload workload, int partitions) {
    session.conf().set(SessionSettings.PARTITIONS, partitions);
    long start = System.nanoTime();
    SparkRun run = SparkRun.start(input, workload.query());
    drain(run.rows());
    double seconds = Stopwatch.since(start);
    session.conf().unset(SessionSettings.PARTITIONS);
    long points = run.traffic().points();
    long rows = run.traffic().rows();
    long largest = run.traffic().largestInput();
    System.out.printf(
        "| %d | %,d | %,d | %,d | %,d | %.1f |%n",
        partitions, run.candidates(), points, rows, largest, seconds);
    return new Estimate.Step(partitions, run.candidates(), points + rows, seconds);
  }

  private void onSmallExecutors(Workload workload) throws IOException, InterruptedException {
    stored(workload);
    String output = folder.resolve("skyline").toString();
    String[] arguments = {
      path(workload), "--min", String.join(",", workload.columns()), "-o", output
    };
    long start = System.nanoTime();
    SparkHome.Outcome outcome =
        new SparkHome(folder.resolve("spark"))
            .submit(
                List.of(),
                Map.of("spark.task.maxFailures", "1"),
                Duration.ofMinutes(10),
                arguments);
    double seconds = Stopwatch.since(start);
    if (outcome.status() != 0) {
      throw new IllegalStateException("The job failed:\n" + outcome.log());
    }
    List<Long> ids = LocalSpark.ids(session.read().parquet(output).select("id"));
    requireSame(ids, workload.expected());
    header("Two 1 GB executor processes", "Skyline rows", "Whole spark-submit, s");
    System.out.printf("| %s | %,d | %.0f |%n", name(workload), ids.size(), seconds);
  }

  private void againstJoin(Workload workload) {
    Dataset<Row> input = stored(workload);
    List<Long> expected = workload.expected();
    double seconds =
        Stopwatch.median(
            2,
            () -> requireSame(LocalSpark.ids(SparkSkyline.of(input, workload.query())), expected));
    long start = System.nanoTime();
    Optional<List<Long>> joined = NotExistsJoin.ids(input, workload.columns(), joinLimit);
    double joinSeconds = Math.min(joinLimit, Stopwatch.since(start));
    joined.ifPresent(ids -> requireSame(ids, expected));
    String bound = joined.isPresent() ? "" : "> ";
    header("Parquet", "Skyline rows", "NOT EXISTS, s", "Skyline, s", "Times faster");
    System.out.printf(
        "| %s | %,d | %s%.1f | %.2f | %s%.0f |%n",
        name(workload),
        expected.size(),
        bound,
        joinSeconds,
        seconds,
        bound,
        Math.floor(joinSeconds / seconds));
  }

  private void estimateLike(Workload workload, long candidates, double seconds) {
    estimateLines.add(
        estimate ->
            estimate.printLine(
                "Like " + name(workload), workload.rows(), workload.dims(), candidates, seconds));
  }

  private Workload workload(Distribution distribution, long rows, int dims) {
    return new Workload(distribution, Math.round(rows * scale), dims);
  }

  /** Writes the workload as Parquet, in enough files to keep every core busy, and opens it. */
  private Dataset<Row> stored(Workload workload) {
    System.err.println("Generating " + name(workload) + "...");
    int files = (int) Math.max(2L * CORES, workload.rows() / ROWS_PER_FILE);
    workload.frame(session, files).write().parquet(path(workload));
    return session.read().parquet(path(workload));
  }

  private String path(Workload workload) {
    return folder
        .resolve("%s-%d-%d".formatted(workload.distribution(), workload.rows(), workload.dims()))
        .toString();
  }

  private static String name(Workload workload) {
    String distribution = workload.distribution().name().toLowerCase(Locale.ROOT);
    return "%s %,d x %d".formatted(distribution, workload.rows(), workload.dims());
  }

  private static void header(String... titles) {
    System.out.printf(
        "%n| %s |%n|---|%s%n", String.join(" | ", titles), "--:|".repeat(titles.length - 1));
  }

  private static void requireSame(List<Long> found, List<Long> expected) {
    if (!found.equals(expected)) {
      throw new IllegalStateException("The rows differ from those of the local engine.");
    }
  }
}
