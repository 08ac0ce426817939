package io.skyline.spark.bench;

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
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.spark.network.util.JavaUtils;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Measures the module against Spark itself. Each part prints Markdown. */
@Command(name = "bench/run spark", showDefaultValues = true)
public final class SparkBenchmark implements Callable<Integer> {
  private static final int CORES = Runtime.getRuntime().availableProcessors();
  private static final long ROWS_PER_FILE = 2_500_000;
  private static final int RUNS = 3;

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
      Optional<Estimate.Scan> scan = Optional.empty();
      if (parts.contains(Part.SCAN)) {
        scan = Optional.of(againstScan(workload(Distribution.INDEP, 50_000_000, 6)));
      }
      if (parts.contains(Part.SWEEP)) {
        Estimate estimate = new Estimate(sweep(workload(Distribution.ANTI, 200_000, 16)), CORES);
        scan.ifPresent(estimate::print);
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

  private Estimate.Scan againstScan(Workload workload) {
    Dataset<Row> input = stored(workload).drop("id");
    String[] sums = Stream.of(workload.columns()).map("sum(%s)"::formatted).toArray(String[]::new);
    double drained = medianSeconds(1, () -> drain(input));
    double summed = medianSeconds(1, () -> input.selectExpr(sums).collectAsList());
    long[] candidates = new long[1];
    double seconds =
        medianSeconds(
            1,
            () -> {
              SparkRun run = SparkRun.start(input, workload.query());
              drain(run.rows());
              candidates[0] = run.candidates();
            });
    System.out.printf(
        "%nOn %s, Skyline takes %.1f s and leaves %,d candidates. Spark's %s takes %.2f s.%n",
        name(workload),
        seconds,
        candidates[0],
        drained < summed ? "scan to no sink" : "scan and sum",
        Math.min(drained, summed));
    return new Estimate.Scan(
        name(workload), workload.rows(), workload.dims(), candidates[0], seconds);
  }

  private List<Estimate.Step> sweep(Workload workload) {
    Dataset<Row> input = stored(workload);
    requireSame(LocalSpark.ids(SparkSkyline.of(input, workload.query())), workload.expected());
    System.out.print(
        """

        | Partitions | Rows shuffled as keys | Largest task's input | Seconds |
        |--:|--:|--:|--:|
        """);
    List<Estimate.Step> steps = new ArrayList<>();
    for (int partitions = 2; partitions <= 64; partitions *= 2) {
      steps.add(step(input, workload, partitions));
    }
    System.out.printf(
        "%nThat is %s, with %,d candidates.%n", name(workload), steps.get(0).candidates());
    return steps;
  }

  private Estimate.Step step(Dataset<Row> input, Workload workload, int partitions) {
    session.conf().set(SessionSettings.PARTITIONS, partitions);
    long start = System.nanoTime();
    SparkRun run = SparkRun.start(input, workload.query());
    drain(run.rows());
    double seconds = secondsSince(start);
    session.conf().unset(SessionSettings.PARTITIONS);
    long points = run.traffic().points();
    long rows = run.traffic().rows();
    long largest = run.traffic().largestInput();
    System.out.printf("| %d | %,d | %,d | %.1f |%n", partitions, points, largest, seconds);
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
    double seconds = secondsSince(start);
    if (outcome.status() != 0) {
      throw new IllegalStateException("The job failed:\n" + outcome.log());
    }
    List<Long> ids = LocalSpark.ids(session.read().parquet(output).select("id"));
    requireSame(ids, workload.expected());
    System.out.printf(
        "%nOn %s, a whole spark-submit to two 1 GB executors takes %.0f s and finds %,d rows.%n",
        name(workload), seconds, ids.size());
  }

  private void againstJoin(Workload workload) {
    Dataset<Row> input = stored(workload);
    List<Long> expected = workload.expected();
    double seconds =
        medianSeconds(
            2,
            () -> requireSame(LocalSpark.ids(SparkSkyline.of(input, workload.query())), expected));
    long start = System.nanoTime();
    Optional<List<Long>> joined = NotExistsJoin.ids(input, workload.columns(), joinLimit);
    double joinSeconds = Math.min(joinLimit, secondsSince(start));
    joined.ifPresent(ids -> requireSame(ids, expected));
    System.out.printf(
        "%nOn %s, Skyline takes %.2f s. The `NOT EXISTS` join %s %.1f s.%n",
        name(workload), seconds, joined.isPresent() ? "takes" : "was stopped after", joinSeconds);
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

  /** Returns the median of some runs, after others that warm up. */
  private static double medianSeconds(int warmUps, Runnable action) {
    double[] seconds = new double[warmUps + RUNS];
    for (int run = 0; run < seconds.length; run++) {
      long start = System.nanoTime();
      action.run();
      seconds[run] = secondsSince(start);
    }
    return DoubleStream.of(seconds).skip(warmUps).sorted().toArray()[RUNS / 2];
  }

  private static double secondsSince(long startNanos) {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  /** Computes every cell of every row, and keeps none. */
  private static void drain(Dataset<Row> rows) {
    rows.write().format("noop").mode("overwrite").save();
  }

  private static void requireSame(List<Long> found, List<Long> expected) {
    if (!found.equals(expected)) {
      throw new IllegalStateException("The rows differ from those of the local engine.");
    }
  }
}
