package io.skyline.bench.dynamic;

import static io.skyline.bench.report.Figures.count;
import static io.skyline.bench.report.Figures.rounded;

import io.skyline.DynamicSkyline;
import io.skyline.Skyline;
import io.skyline.SkylineException;
import io.skyline.bench.data.Points;
import io.skyline.bench.data.Workload;
import io.skyline.bench.measure.MemoryKind;
import io.skyline.bench.measure.Times;
import io.skyline.bench.report.Figures;
import io.skyline.bench.report.MarkdownTable;
import io.skyline.bench.report.Report;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.HdrHistogram.Histogram;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Measures {@link DynamicSkyline}. */
@Command(
    name = "dynamic",
    description = "Measure sliding windows, replacements and removals, on one thread.")
public final class DynamicCommand implements Callable<Integer> {
  private static final List<String> STREAMS = List.of("indep-4", "anti-4", "indep-8");
  private static final int WARM_UPS = 3;
  private static final int RUNS = 5;

  @Option(names = "--sdi-rss", paramLabel = "PROGRAM", description = "The peer's rss-count.")
  @Nullable Path peer;

  @Option(
      names = "--rows",
      description =
          "Rows held while they change. The other sizes are shares of it. Default: 1000000.")
  int rows = 1_000_000;

  @Mixin Report report = new Report();

  private final MarkdownTable windows =
      new MarkdownTable(
          "Stream", "Window:", "Front:", "µs per arrival:", "sdi-rss, µs:", "Its time over ours:");
  private final MarkdownTable changes =
      new MarkdownTable(
          "Rows held", "Change", "Front:", "Mean, µs:", "Median:", "p99:", "p99.9:", "Longest:");

  @Override
  public Integer call() throws InterruptedException {
    if (rows < 100 || rows > 10_000_000) {
      throw new SkylineException("--rows must be from 100 to 10000000.");
    }
    for (int window : new int[] {rows / 100, rows / 10}) {
      for (String stream : STREAMS) {
        slide(Workload.named(stream).withRows(window + rows / 10), window);
      }
    }
    // A run whose figures are dropped compiles the code of the reserve.
    churn(Workload.named("indep-4").withRows(rows), MemoryKind.HEAP, false);
    for (String stream : STREAMS) {
      churn(Workload.named(stream).withRows(rows), MemoryKind.HEAP, true);
    }
    churn(Workload.named("indep-4").withRows(10 * rows), MemoryKind.NATIVE, true);
    report.publish("dynamic", windows + "\n" + changes);
    return 0;
  }

  /** Times the same arrivals as the peer does. */
  private void slide(Workload stream, int window) throws InterruptedException {
    WindowPeer theirs = peer == null ? null : WindowPeer.run(peer, stream, window);
    int arrivals = theirs == null ? stream.rows() - window : theirs.arrivals();
    Points points = stream.generate();
    DynamicSkyline skyline =
        DynamicSkyline.builder(points.minimiseAll()).countWindow(window).build();
    double[] micros = new double[RUNS];
    for (int run = -WARM_UPS; run < RUNS; run++) {
      Feed feed = new Feed(points);
      skyline.clear();
      feed.put(skyline, window);
      long start = System.nanoTime();
      feed.put(skyline, arrivals);
      micros[Math.max(0, run)] = (double) (System.nanoTime() - start) / 1e3 / arrivals;
    }
    Feed.requireSize(skyline, skylineSize(points, arrivals, arrivals + window), "the engine's");
    if (theirs != null) {
      Feed.requireSize(skyline, theirs.frontSize(), "that of sdi-rss");
    }
    double ours = Times.of(micros).median();
    System.err.println(
        windows.add(
            nameOf(stream),
            count(window),
            count(skyline.size()),
            rounded(ours),
            theirs == null ? Figures.NONE : rounded(theirs.micros()),
            theirs == null ? Figures.NONE : Figures.ratio(theirs.micros() / ours)));
  }

  private static long skylineSize(Points points, int from, int to) {
    double[][] columns = new double[points.dims()][];
    Arrays.setAll(columns, column -> Arrays.copyOfRange(points.column(column), from, to));
    return Skyline.of(new Points(columns).onHeap(), points.minimiseAll()).size();
  }

  private void churn(Workload held, MemoryKind memory, boolean isReported) {
    int replacements = rows;
    int removals = rows / 50;
    Points points = held.withRows(held.rows() + replacements + removals).generate();
    String name =
        "%s, %s%s"
            .formatted(
                nameOf(held), count(held.rows()), memory == MemoryKind.HEAP ? "" : ", native");
    try (DynamicSkyline skyline =
        DynamicSkyline.builder(points.minimiseAll())
            .allocator(memory.allocator())
            .capacity(held.rows())
            .build()) {
      Churn churn = new Churn(skyline, points, held.rows());
      Histogram replaced = churn.replaceRandomRows(replacements);
      int frontSize = skyline.size();
      Histogram removed = churn.removeFrontRows(removals);
      if (isReported) {
        add(name, "Replace a random row", frontSize, replaced);
        add(name, "Remove a front row", skyline.size(), removed);
      }
    }
  }

  private void add(String name, String change, int frontSize, Histogram nanos) {
    System.err.println(
        changes.add(
            name,
            change,
            count(frontSize),
            rounded(nanos.getMean() / 1e3),
            micros(nanos, 50),
            micros(nanos, 99),
            micros(nanos, 99.9),
            micros(nanos, 100)));
  }

  private static String micros(Histogram nanos, double percentile) {
    return rounded((double) nanos.getValueAtPercentile(percentile) / 1e3);
  }

  private static String nameOf(Workload workload) {
    return workload.shape() + " " + workload.dims();
  }
}
