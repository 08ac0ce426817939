package io.skyline.bench.scale;

import io.skyline.bench.report.Figures;
import io.skyline.bench.report.MarkdownTable;

/** The report: each comparison beside its target, then the cost of every step. */
final class ScaleTables {
  private static final String NOTES =
      """
      "First" is the first query on a newly opened dataset, or the first pass over a new mapping: it
      pays for page faults and, in a dataset, for checksums. The JVM is warm and the file cached.
      Resident memory includes the mapped file pages that a step has touched. Indexed and bounded runs
      gave the same results as the others. For each query over all rows, a plain scan confirmed that
      up to %d rows of the result have no dominator and that as many other rows have one.
      """
          .formatted(SampleCheck.SAMPLES);

  private final MarkdownTable targets =
      new MarkdownTable("Measure", "ms:", "Against, ms:", "Ratio:", "Target", "");
  private final MarkdownTable steps =
      new MarkdownTable("Step", "ms:", "Peak heap, MB:", "Peak resident, MB:", "Result");

  void atMost(String name, double millis, double reference, double target) {
    double ratio = millis / reference;
    add(
        name,
        millis,
        reference,
        Figures.ratio(ratio),
        "at most " + Figures.target(target),
        ratio <= target);
  }

  void faster(String name, double millis, double reference, double target) {
    double ratio = reference / millis;
    String goal = Figures.target(target) + " faster";
    add(name, millis, reference, Figures.ratio(ratio) + " faster", goal, ratio >= target);
  }

  void within(String name, double millis, int target) {
    String goal = "at most " + target + " ms";
    targets.add(name, Figures.millis(millis), "", "", goal, Figures.verdict(millis <= target));
  }

  void untargeted(String name, double millis, double reference) {
    add(name, millis, reference, Figures.ratio(millis / reference), "completes", true);
  }

  /** Adds a step and returns its line. */
  String step(String name, Outcome outcome) {
    return steps.add(
        name,
        Figures.millis(outcome.millis()),
        Figures.megabytes(outcome.peakHeapBytes()),
        outcome.peakResidentBytes() == 0 ? "" : Figures.megabytes(outcome.peakResidentBytes()),
        outcome.remark());
  }

  @Override
  public String toString() {
    return targets + "\n" + steps + "\n" + NOTES;
  }

  private void add(
      String name, double millis, double reference, String ratio, String goal, boolean met) {
    targets.add(
        name, Figures.millis(millis), Figures.millis(reference), ratio, goal, Figures.verdict(met));
  }
}
