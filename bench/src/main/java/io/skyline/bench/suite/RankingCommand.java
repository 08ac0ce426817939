package io.skyline.bench.suite;

import io.skyline.Query;
import io.skyline.bench.data.Points;
import io.skyline.bench.data.Shape;
import io.skyline.bench.data.Variants;
import io.skyline.bench.data.Workload;
import io.skyline.bench.measure.Measurement;
import io.skyline.bench.report.Figures;
import io.skyline.bench.report.MarkdownTable;
import io.skyline.bench.report.Report;
import java.util.Optional;
import java.util.function.IntFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Times layers against Buzdalov's library, and top K and skyband against the plain skyline. */
@Command(name = "ranking", description = "Time layers, top K and skyband.")
public final class RankingCommand implements Runnable {

  @Option(names = "--rows", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  int rows = 1_000_000;

  @Mixin LimitedRuns runs = new LimitedRuns();
  @Mixin Report report = new Report();

  private final MarkdownTable table =
      new MarkdownTable("Case", "Rows out:", "ms:", "Against", "Time:", "Memory:");

  @Override
  public void run() {
    againstBuzdalov(new Workload(Shape.INDEP, rows, 2).points());
    againstBuzdalov(new Workload(Shape.INDEP, rows, 4).points());
    againstBuzdalov(new Workload(Shape.INDEP, rows / 10, 8).points());
    growth("a chain", count -> Variants.chain(count, 5));
    growth("a shuffled chain", count -> Variants.shuffled(Variants.chain(count, 5)));
    growth("one shuffled front", count -> Variants.shuffled(Variants.front(count)));
    againstSkyline(new Workload(Shape.ANTI, rows, 6).points());
    report.publish(
        "ranking",
        "Time and memory are Skyline's over those of what it stands against.\n\n" + table);
  }

  private void againstBuzdalov(Points points) {
    Optional<Measurement> ours = allLayers(points);
    LayersPeer peer = LayersPeer.fastestOn(points);
    if (ours.isPresent()) {
      peer.requireSameLayers(points);
    }
    String ratio = LimitedRuns.ratio(ours.map(Measurement::millis), Optional.of(peer.millis()));
    add("All layers, indep " + shapeOf(points), ours, peer.name(), ratio, Figures.NONE);
  }

  private void growth(String name, IntFunction<Points> ofLength) {
    Points points = ofLength.apply(rows);
    // The long input goes first, so that cold code cannot slow the short one and flatter the ratio.
    Optional<Measurement> large = allLayers(points);
    Optional<Measurement> small = allLayers(ofLength.apply(rows / 10));
    add(
        "All layers, " + name + " of " + shapeOf(points),
        large,
        "A tenth of the rows",
        LimitedRuns.timeRatio(large, small),
        LimitedRuns.memoryRatio(large, small));
  }

  private void againstSkyline(Points points) {
    Query query = points.minimiseAll();
    String input = ", anti " + shapeOf(points);
    // The first timing only compiles the code, which would otherwise slow whatever came first.
    runs.time(points);
    Optional<Measurement> top = runs.time(points.onHeap(), query.top(100));
    Optional<Measurement> skyband = runs.time(points.onHeap(), query.skyband(10));
    Optional<Measurement> plain = runs.time(points);
    add("Top 100" + input, top, "The skyline", LimitedRuns.timeRatio(top, plain), Figures.NONE);
    add(
        "Skyband 10" + input,
        skyband,
        "The skyline",
        LimitedRuns.timeRatio(skyband, plain),
        Figures.NONE);
  }

  private void add(
      String name, Optional<Measurement> ours, String against, String time, String memory) {
    String size = ours.map(result -> Figures.count(result.size())).orElse(Figures.NONE);
    String millis = ours.map(result -> Figures.rounded(result.millis())).orElse(Figures.NONE);
    System.err.println(table.add(name, size, millis, against, time, memory));
  }

  private Optional<Measurement> allLayers(Points points) {
    return runs.time(points.onHeap(), points.minimiseAll().allLayers());
  }

  private static String shapeOf(Points points) {
    return Figures.count(points.rows()) + " × " + points.dims();
  }
}
