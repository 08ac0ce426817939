package io.skyline.bench.suite;

import io.skyline.bench.measure.Measurement;
import io.skyline.bench.report.Figures;
import io.skyline.bench.report.MarkdownTable;
import java.util.Optional;

/**
 * A table of costs that must stay within a multiple of a reference. An empty measurement is one
 * that ran out of time, and misses its target. Each row also goes to standard error when added.
 */
final class TargetTable {
  private static final String UNKNOWN = "–";

  private final MarkdownTable table =
      new MarkdownTable(
          "Case", "Rows out:", "Cost:", "Against", "Its cost:", "Ratio:", "At most:", "Result");

  /** Compares two times. */
  void time(
      String name,
      Optional<Measurement> measured,
      String against,
      Optional<Measurement> reference,
      double target) {
    add(name, measured, millis(measured), against, millis(reference), target, " ms");
  }

  /** Compares a time with another program's, which it must beat. */
  void faster(String name, Optional<Measurement> measured, String against, double millis) {
    add(name, measured, millis(measured), against, Optional.of(millis), 1, " ms");
  }

  /** Compares the time and the working memory of an input with those of a tenth of its rows. */
  void growth(
      String name, Optional<Measurement> large, Optional<Measurement> small, double target) {
    String against = "a tenth of the rows";
    time(name + ", time", large, against, small, target);
    add(name + ", memory", large, megabytes(large), against, megabytes(small), target, " MB");
  }

  @Override
  public String toString() {
    return table.toString();
  }

  private static Optional<Double> millis(Optional<Measurement> measured) {
    return measured.map(Measurement::millis);
  }

  private static Optional<Double> megabytes(Optional<Measurement> measured) {
    return measured.map(result -> result.stats().peakBytes() / 1e6);
  }

  private void add(
      String name,
      Optional<Measurement> measured,
      Optional<Double> cost,
      String against,
      Optional<Double> reference,
      double target,
      String unit) {
    Optional<Double> ratio = cost.flatMap(ours -> reference.map(theirs -> ours / theirs));
    System.err.println(
        table.add(
            name,
            measured.map(result -> Figures.count(result.size())).orElse(UNKNOWN),
            shown(cost, unit),
            against,
            shown(reference, unit),
            ratio.map(Figures::ratio).orElse(UNKNOWN),
            Figures.target(target),
            Figures.verdict(ratio.isPresent() && ratio.get() <= target)));
  }

  private static String shown(Optional<Double> cost, String unit) {
    return cost.map(value -> Figures.rounded(value) + unit).orElse("out of time");
  }
}
