package io.skyline.bench.suite;

import io.skyline.Column;
import io.skyline.Table;
import io.skyline.bench.BenchException;
import io.skyline.bench.data.Points;
import io.skyline.bench.data.Shape;
import io.skyline.bench.data.Variants;
import io.skyline.bench.data.Workload;
import io.skyline.bench.measure.Measurement;
import io.skyline.bench.report.Figures;
import io.skyline.bench.report.Report;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Checks that skewed, sorted, tied, grouped and longer inputs cost little more than plain ones. */
@Command(name = "cliffs", description = "Time awkward data against the plain data it is made from.")
public final class CliffsCommand implements Runnable {
  private static final double SAME_SKYLINE_TARGET = 2;
  private static final double LARGER_SKYLINE_TARGET = 3;
  private static final double TENFOLD_TARGET = 12;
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

  @Mixin Stopwatch stopwatch = new Stopwatch();
  @Mixin Report report = new Report();

  private final TargetTable table = new TargetTable();
  private final Map<Workload, Optional<Measurement>> references = new HashMap<>();

  @Override
  public void run() {
    List<Workload> growing = workloads(tenfold);
    // A reference that was timed before its code was compiled would flatter every ratio over it.
    workloads(bases).forEach(base -> stopwatch.time(base.withRows(rows / 10 + 1).points()));
    for (Workload base : workloads(bases)) {
      Points points = base.points();
      againstPlain(base, points);
      againstAntiCorrelated(base, points);
    }
    for (Workload base : growing) {
      Workload longer = base.withRows(Math.multiplyExact(rows, 10));
      Optional<Measurement> large = stopwatch.time(longer.points());
      Optional<Measurement> small = stopwatch.time(base.points());
      table.growth(
          labelOf(base) + " on " + Figures.count(longer.rows()) + " rows",
          large,
          small,
          TENFOLD_TARGET);
    }
    report.publish(
        "cliffs", Figures.count(rows) + " rows, unless a case says otherwise.\n\n" + table);
  }

  private void againstPlain(Workload base, Points points) {
    Optional<Measurement> plain = stopwatch.time(points);
    references.put(base, plain);
    sameSkyline(base, "heavy tails and 1e300", Variants.heavyTailed(points));
    sameSkyline(base, "best rows first", Variants.bestFirst(points));
    sameSkyline(base, "worst rows first", Variants.worstFirst(points));
    sameSkyline(base, "a constant column", Variants.withConstantColumn(points));
    Optional<Measurement> twoValued = stopwatch.time(Variants.withTwoValuedColumn(points));
    add(base, "a two-valued column", twoValued, base, LARGER_SKYLINE_TARGET);
  }

  private void againstAntiCorrelated(Workload base, Points points) {
    Workload anti = new Workload(Shape.ANTI, rows, base.dims());
    int groups = Math.max(1, rows / ROWS_PER_GROUP);
    add(base, "all rows equal", stopwatch.time(Variants.allEqual(points)), anti, 1);
    add(base, "3 levels", stopwatch.time(Variants.onLevels(points, 3)), anti, 1);
    Optional<Measurement> grouped =
        stopwatch.time(inGroups(points, groups), points.minimiseAll().by(GROUP));
    add(base, Figures.count(groups) + " groups", grouped, anti, 1);
  }

  private void sameSkyline(Workload base, String change, Points variant) {
    Optional<Measurement> measured = stopwatch.time(variant);
    Optional<Measurement> plain = reference(base);
    if (measured.isPresent() && plain.isPresent() && measured.get().size() != plain.get().size()) {
      throw new BenchException(
          "%s has %d skyline rows, but %d with %s."
              .formatted(base.name(), plain.get().size(), measured.get().size(), change));
    }
    add(base, change, measured, base, SAME_SKYLINE_TARGET);
  }

  private void add(
      Workload base, String change, Optional<Measurement> cost, Workload against, double target) {
    table.time(labelOf(base) + ", " + change, cost, labelOf(against), reference(against), target);
  }

  private Optional<Measurement> reference(Workload workload) {
    return references.computeIfAbsent(workload, plain -> stopwatch.time(plain.points()));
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

  private static String labelOf(Workload workload) {
    return workload.shape() + " " + workload.dims();
  }
}
