package io.skyline.bench.suite;

import io.skyline.Column;
import io.skyline.SkylineException;
import io.skyline.Table;
import io.skyline.bench.data.Points;
import io.skyline.bench.data.Variants;
import io.skyline.bench.data.Workload;
import io.skyline.bench.measure.Measurement;
import io.skyline.bench.report.Figures;
import io.skyline.bench.report.MarkdownTable;
import io.skyline.bench.report.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times skewed, sorted, tied, grouped and longer inputs, each over the plain one it came from. */
@Command(name = "cliffs", description = "Time awkward data against the plain data it is made from.")
public final class CliffsCommand implements Runnable {

  private static final int ROWS_PER_GROUP = 10;
  private static final String GROUP = "group";

  @Parameters(paramLabel = "NAME", description = "The plain workloads. Default: ${DEFAULT-VALUE}.")
  List<String> bases = List.of("corr-8", "indep-4", "indep-8", "anti-4", "anti-8");

  @Option(
      names = "--tenfold",
      paramLabel = "NAME",
      split = ",",
      description = "Those to time on ten times the rows. Default: ${DEFAULT-VALUE}.")
  List<String> tenfold = List.of("indep-8", "anti-4");

  @Option(names = "--rows", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  int rows = 1_000_000;

  @Mixin LimitedRuns runs = new LimitedRuns();
  @Mixin Report report = new Report();

  private final MarkdownTable table = new MarkdownTable("Change");

  @Override
  public void run() {
    List<Workload> growing = workloads(tenfold);
    // A reference that was timed before its code was compiled would flatter every ratio over it.
    workloads(bases).forEach(base -> runs.time(base.withRows(rows / 10 + 1).points()));
    workloads(bases).forEach(this::vary);
    for (Workload base : growing) {
      Optional<Measurement> large = runs.time(base.withRows(Math.multiplyExact(rows, 10)).points());
      Optional<Measurement> small = runs.time(base.points());
      put(base, "Ten times the rows", LimitedRuns.timeRatio(large, small));
      put(base, "Ten times the rows: working memory", LimitedRuns.memoryRatio(large, small));
    }
    report.publish(
        "cliffs",
        "The time after each change, over that of the plain workload of %s rows in the same run.\n\n%s"
            .formatted(Figures.count(rows), table));
  }

  private void vary(Workload base) {
    Points points = base.points();
    Optional<Measurement> plain = runs.time(points);
    sameSkyline(base, plain, "Heavy tails and 1e300", Variants.heavyTailed(points));
    sameSkyline(base, plain, "Best rows first", Variants.bestFirst(points));
    sameSkyline(base, plain, "Worst rows first", Variants.worstFirst(points));
    sameSkyline(base, plain, "A constant column", Variants.withConstantColumn(points));
    compare(base, plain, "A two-valued column", runs.time(Variants.withTwoValuedColumn(points)));
    compare(base, plain, "All rows equal", runs.time(Variants.allEqual(points)));
    compare(base, plain, "3 levels in each column", runs.time(Variants.onLevels(points, 3)));
    int groups = Math.max(1, rows / ROWS_PER_GROUP);
    Optional<Measurement> grouped =
        runs.time(inGroups(points, groups), points.minimiseAll().by(GROUP));
    compare(base, plain, Figures.count(groups) + " groups", grouped);
  }

  private void sameSkyline(
      Workload base, Optional<Measurement> plain, String change, Points variant) {
    Optional<Measurement> measured = runs.time(variant);
    if (measured.isPresent() && plain.isPresent() && measured.get().size() != plain.get().size()) {
      throw new SkylineException(
          "%s: %s has %d skyline rows, not %d."
              .formatted(change, base.name(), measured.get().size(), plain.get().size()));
    }
    compare(base, plain, change, measured);
  }

  private void compare(
      Workload base, Optional<Measurement> plain, String change, Optional<Measurement> measured) {
    put(base, change, LimitedRuns.timeRatio(measured, plain));
  }

  private void put(Workload base, String change, String ratio) {
    System.err.println(base.name() + ". " + change + ": " + ratio);
    table.put(change, base.shape() + " " + base.dims() + ":", ratio);
  }

  private List<Workload> workloads(List<String> names) {
    return names.stream().map(name -> Workload.named(name).withRows(rows)).toList();
  }

  private static Table inGroups(Points points, int groups) {
    long[] keys = Variants.labels(points.rows(), groups).asLongStream().toArray();
    List<Column> columns = new ArrayList<>(points.onHeap().columns());
    columns.addAll(Table.builder().longs(GROUP, keys).build().columns());
    return Table.of(points.rows(), columns);
  }
}
