package io.skyline.bench.scale;

import io.skyline.bench.BenchException;
import io.skyline.bench.report.Figures;
import io.skyline.bench.report.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs each step in a JVM of its own with a 256 MB heap, and sets the times beside the targets. */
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

  private final ScaleTables tables = new ScaleTables();

  @Override
  public Integer call() throws IOException {
    long anti = antiRows == 0 ? rows * 16 / 100 : antiRows;
    if (rows < 1 || anti < 1 || indexMemory < 0 || queryMemory < 0) {
      throw new BenchException("Each table needs a row at least, and no budget is negative.");
    }
    long disk = Math.max(rows * DISK_BYTES_PER_ROW, anti * DISK_BYTES_PER_ANTI_ROW);
    try (StepRunner steps = new StepRunner(directory, disk, tables)) {
      Outcome write =
          steps.run("Plain synced write", "write", steps.file("plain"), rows * INDEX_BYTES_PER_ROW);
      independent(steps, write);
      correlated(steps, write);
      antiCorrelated(steps, anti);
    }
    report.publish(
        "scale",
        "%s rows × %d, and %s × %d anti-correlated, with `-Xmx256m`.\n\n%s"
            .formatted(Figures.count(rows), COLUMNS, Figures.count(anti), ANTI_COLUMNS, tables));
    return 0;
  }

  private void independent(StepRunner steps, Outcome write) {
    Path data = steps.file("indep.sky");
    steps.run("Generate independent", "generate", data, "indep", rows, COLUMNS);
    Outcome small = steps.run("Independent, first 1M rows in memory", "reference", data);
    Outcome scan = steps.run("Independent, no index", "query-once", data, "default");
    tables.atMost("Independent, no index, against 1M rows", scan.millis(), small.millis(), 100);
    Outcome pair = steps.run("Independent, 2 columns, no index", "query", data, 2);
    Outcome build = steps.run("Index independent", "index", data, "default");
    tables.atMost("Build 8 indexes, against a synced write", build.millis(), write.millis(), 3);
    compareIndexed("2 independent columns", steps, data, 2, pair);
    steps.deleteFiles();
  }

  private void correlated(StepRunner steps, Outcome write) {
    Path data = steps.file("corr.sky");
    steps.run("Generate correlated", "generate", data, "corr", rows, COLUMNS);
    Outcome pass = steps.run("Plain pass over the mapping", "pass", data);
    Outcome scan = steps.run("Correlated, no index", "query", data, COLUMNS);
    tables.atMost(
        "Correlated, no index, against a plain pass: first", scan.millis(), pass.millis(), 3);
    tables.atMost("The same, repeated", scan.repeatedMillis(), pass.repeatedMillis(), 3);
    String budget = "`--memory " + indexMemory + "m`";
    Outcome build = steps.run("Index correlated, " + budget, "index", data, indexMemory << 20);
    tables.untargeted("Build 8 indexes with " + budget, build.millis(), write.millis());
    compareIndexed("8 correlated columns", steps, data, COLUMNS, scan);
    steps.deleteFiles();
  }

  private void compareIndexed(String name, StepRunner steps, Path data, int columns, Outcome scan) {
    Outcome indexed = steps.run("Indexed, " + name, "query", data, columns);
    indexed.requireSameResult(scan);
    tables.faster(
        "Indexed, " + name + ", against no index: first", indexed.millis(), scan.millis(), 20);
    tables.faster("The same, repeated", indexed.repeatedMillis(), scan.repeatedMillis(), 20);
    tables.within("Its first progressive row", indexed.firstRowMillis(), 10);
  }

  private void antiCorrelated(StepRunner steps, long count) {
    Path data = steps.file("anti.sky");
    String name = "Anti-correlated, `--memory " + queryMemory + "m`";
    steps.run("Generate anti-correlated", "generate", data, "anti", count, ANTI_COLUMNS);
    Outcome free = steps.run("Anti-correlated, unbounded", "query-once", data, "default");
    Outcome bounded = steps.run(name, "query-once", data, queryMemory << 20);
    bounded.requireSameResult(free);
    tables.atMost(name + ", against unbounded", bounded.millis(), free.millis(), 3);
  }
}
