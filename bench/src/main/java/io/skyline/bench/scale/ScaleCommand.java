package io.skyline.bench.scale;

import io.skyline.SkylineException;
import io.skyline.bench.report.Figures;
import io.skyline.bench.report.MarkdownTable;
import io.skyline.bench.report.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs each step in a JVM of its own with a 256 MB heap. */
@Command(name = "scale", description = "Time datasets, stored indexes and spilling on 125M rows.")
public final class ScaleCommand implements Callable<Integer> {
  private static final int COLUMNS = 8;
  private static final int ANTI_COLUMNS = 6;
  private static final long INDEX_BYTES_PER_ROW = COLUMNS * 16;

  /** The data and its indexes, with room for checksums and some spilling. */
  private static final long DISK_BYTES_PER_ROW = 210;

  private static final long DISK_BYTES_PER_ANTI_ROW = 500;

  @Option(names = "--rows", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  long rows = 125_000_000;

  @Option(
      names = "--anti-rows",
      paramLabel = "N",
      description = "Rows of the anti-correlated table. Default: 16%% of --rows.")
  long antiRows;

  @Option(
      names = "--index-memory",
      paramLabel = "MIB",
      description = "The budget of the bounded index build. Default: ${DEFAULT-VALUE}.")
  long indexMemory = 2048;

  @Option(
      names = "--query-memory",
      paramLabel = "MIB",
      description = "The budget of the bounded query. Default: ${DEFAULT-VALUE}.")
  long queryMemory = 256;

  @Option(
      names = "--dir",
      paramLabel = "DIR",
      description = "A folder on a disk, for files that are deleted afterwards.")
  Path directory = Path.of(System.getProperty("java.io.tmpdir"));

  @Mixin Report report = new Report();

  private final MarkdownTable table =
      new MarkdownTable(
          "Step", "ms:", "Again, ms:", "Peak heap, MB:", "Peak resident, MB:", "Result");

  @Override
  public Integer call() throws IOException {
    long anti = antiRows == 0 ? rows * 16 / 100 : antiRows;
    if (rows < 1 || anti < 1 || indexMemory < 0 || queryMemory < 0) {
      throw new SkylineException("Each table needs a row at least, and no budget is negative.");
    }
    long disk = Math.max(rows * DISK_BYTES_PER_ROW, anti * DISK_BYTES_PER_ANTI_ROW);
    double growth;
    try (StepRunner steps = new StepRunner(directory, disk)) {
      add(
          "Plain synced write",
          steps.run("write", steps.file("plain"), rows * INDEX_BYTES_PER_ROW));
      growth = independent(steps);
      correlated(steps);
      antiCorrelated(steps, anti);
    }
    report.publish(
        "scale",
        """
        %s rows × %d, and %s × %d anti-correlated, with `-Xmx256m`.

        %s
        The independent query with no index takes %s the time of its first million rows in memory.
        """
            .formatted(
                Figures.count(rows),
                COLUMNS,
                Figures.count(anti),
                ANTI_COLUMNS,
                table,
                Figures.ratio(growth)));
    return 0;
  }

  /** Returns the time of the whole table's skyline over that of its first million rows. */
  private double independent(StepRunner steps) {
    Path data = steps.file("indep.sky");
    add("Generate independent", steps.run("generate", data, "indep", rows, COLUMNS));
    StepResult small = steps.run("reference", data);
    StepResult scan = add("Independent, no index", steps.run("query-once", data, "default"));
    StepResult pair = add("Independent, 2 columns, no index", steps.run("query", data, 2));
    add("Index independent", steps.run("index", data, "default"));
    add("Independent, 2 columns, indexed", steps.run("query", data, 2)).requireSameResult(pair);
    steps.deleteFiles();
    return scan.millis() / small.millis();
  }

  private void correlated(StepRunner steps) {
    Path data = steps.file("corr.sky");
    add("Generate correlated", steps.run("generate", data, "corr", rows, COLUMNS));
    add("Plain pass over the mapping", steps.run("pass", data));
    StepResult scan = add("Correlated, no index", steps.run("query", data, COLUMNS));
    add(
        "Index correlated, `--memory " + indexMemory + "m`",
        steps.run("index", data, indexMemory << 20));
    add("Correlated, indexed", steps.run("query", data, COLUMNS)).requireSameResult(scan);
    steps.deleteFiles();
  }

  private void antiCorrelated(StepRunner steps, long count) {
    Path data = steps.file("anti.sky");
    add("Generate anti-correlated", steps.run("generate", data, "anti", count, ANTI_COLUMNS));
    StepResult free = add("Anti-correlated, unbounded", steps.run("query-once", data, "default"));
    String name = "Anti-correlated, `--memory " + queryMemory + "m`";
    add(name, steps.run("query-once", data, queryMemory << 20)).requireSameResult(free);
  }

  private StepResult add(String name, StepResult step) {
    System.err.println(
        table.add(
            name,
            Figures.rounded(step.millis()),
            Double.isNaN(step.againMillis()) ? Figures.NONE : Figures.rounded(step.againMillis()),
            Figures.megabytes(step.peakHeapBytes()),
            step.peakResidentBytes() == 0
                ? Figures.NONE
                : Figures.megabytes(step.peakResidentBytes()),
            step.remark()));
    return step;
  }
}
