package io.skyline.bench.suite;

import io.skyline.Query;
import io.skyline.bench.data.Points;
import io.skyline.bench.data.Shape;
import io.skyline.bench.data.Variants;
import io.skyline.bench.data.Workload;
import io.skyline.bench.measure.Measurement;
import io.skyline.bench.report.Figures;
import io.skyline.bench.report.Report;
import java.util.Optional;
import java.util.function.IntFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Times layers against Buzdalov's library, and top K and skyband against the plain skyline. */
@Command(name = "ranking", description = "Time layers, top K and skyband against their targets.")
public final class RankingCommand implements Runnable {
  /**
   * What n log n gives from 100,000 rows to a million. Buffers grow in steps, so memory gets it
   * too.
   */
  private static final double TENFOLD_TARGET = 12;

  private static final double TOP_TARGET = 2;
  private static final double SKYBAND_TARGET = 5;

  @Option(names = "--rows", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  int rows = 1_000_000;

  @Mixin Stopwatch stopwatch = new Stopwatch();
  @Mixin Report report = new Report();

  private final TargetTable table = new TargetTable();

  @Override
  public void run() {
    againstBuzdalov(new Workload(Shape.INDEP, rows, 2).points());
    againstBuzdalov(new Workload(Shape.INDEP, rows, 4).points());
    againstBuzdalov(new Workload(Shape.INDEP, rows / 10, 8).points());
    growth("a chain", count -> Variants.chain(count, 5));
    growth("a shuffled chain", count -> Variants.shuffled(Variants.chain(count, 5)));
    growth("one shuffled front", count -> Variants.shuffled(Variants.front(count)));
    againstSkyline(new Workload(Shape.ANTI, rows, 6).points());
    report.publish("ranking", table);
  }

  private void againstBuzdalov(Points points) {
    Optional<Measurement> ours = allLayers(points);
    LayersPeer peer = LayersPeer.fastestOn(points);
    if (ours.isPresent()) {
      peer.requireSameLayers(points);
    }
    table.faster("All layers, indep " + shapeOf(points), ours, peer.name(), peer.millis());
  }

  private void growth(String name, IntFunction<Points> ofLength) {
    Points points = ofLength.apply(rows);
    // The long input goes first, so that cold code cannot slow the short one and flatter the ratio.
    Optional<Measurement> large = allLayers(points);
    Optional<Measurement> small = allLayers(ofLength.apply(rows / 10));
    table.growth("All layers, " + name + " of " + shapeOf(points), large, small, TENFOLD_TARGET);
  }

  private void againstSkyline(Points points) {
    Query query = points.minimiseAll();
    String input = ", anti " + shapeOf(points);
    // The first timing only compiles the code, which would otherwise slow whatever came first.
    stopwatch.time(points);
    Optional<Measurement> top = stopwatch.time(points.onHeap(), query.top(100));
    Optional<Measurement> skyband = stopwatch.time(points.onHeap(), query.skyband(10));
    Optional<Measurement> plain = stopwatch.time(points);
    table.time("Top 100" + input, top, "the skyline", plain, TOP_TARGET);
    table.time("Skyband 10" + input, skyband, "the skyline", plain, SKYBAND_TARGET);
  }

  private Optional<Measurement> allLayers(Points points) {
    return stopwatch.time(points.onHeap(), points.minimiseAll().allLayers());
  }

  private static String shapeOf(Points points) {
    return Figures.count(points.rows()) + " × " + points.dims();
  }
}
