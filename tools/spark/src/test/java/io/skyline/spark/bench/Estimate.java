package io.skyline.spark.bench;

import io.skyline.spark.internal.merge.MergeSettings;
import io.skyline.spark.internal.run.SessionSettings;
import java.util.List;

/**
 * Extends the measurements to a cluster that was not measured, as {@code docs/spark.md} explains.
 */
final class Estimate {
  private static final double ROWS = 100e9;
  private static final int MACHINES = 100;
  private static final int CORES = MACHINES * 16;
  private static final long HEAP_PER_CORE = 4L << 30;
  private static final double NETWORK_BYTES_PER_SECOND = MACHINES * 1.25e9;

  /** One run of the sweep. */
  record Step(int partitions, long candidates, long shuffled, double seconds) {
    double shuffledPerCandidate() {
      return (double) shuffled / candidates;
    }
  }

  private final int measuredCores;
  private final Step last;
  private final double growth;
  private final double secondsPerShuffled;

  /** Takes the growth of the shuffle from the last steps, where its fixed part counts least. */
  Estimate(List<Step> sweep, int measuredCores) {
    this.measuredCores = measuredCores;
    last = sweep.get(sweep.size() - 1);
    Step earlier = sweep.get(sweep.size() - 3);
    growth =
        Math.log(last.shuffledPerCandidate() / earlier.shuffledPerCandidate())
            / Math.log((double) last.partitions / earlier.partitions);
    secondsPerShuffled = last.seconds * measuredCores / last.shuffled;
  }

  void printHeader() {
    System.out.printf(
        """

        Estimate, not a measurement: 100 billion rows on %d machines with 16 cores, 4 GB of heap \
        per core and 10 Gbit/s each. r = %.1f at %d partitions, g = %.2f, m = %.2f microseconds.

        | Data | s, ns | f | Blocks | Rows shuffled | Scan | Merge | Network | Total |
        |---|--:|--:|--:|--:|--:|--:|--:|--:|
        """,
        MACHINES, last.shuffledPerCandidate(), last.partitions, growth, secondsPerShuffled * 1e6);
  }

  /** Prints the line for data like that of a run which took this long and left these candidates. */
  void printLine(String name, long rows, int dims, long candidates, double seconds) {
    double secondsPerRow = seconds * measuredCores / rows;
    double share = (double) candidates / rows;
    double pointBytes = 8.0 * dims + 16;
    double blocks =
        Math.max(
            MergeSettings.blocksToFill(CORES),
            Math.ceil(
                ROWS * share * pointBytes / SessionSettings.defaultBlockBytes(HEAP_PER_CORE)));
    double shuffled =
        ROWS * share * last.shuffledPerCandidate() * Math.pow(blocks / last.partitions, growth);
    double scan = ROWS * secondsPerRow / CORES;
    double merge = shuffled * secondsPerShuffled / CORES;
    double network = shuffled * pointBytes / NETWORK_BYTES_PER_SECOND;
    System.out.printf(
        "| %s | %.0f | %.2g | %,.0f%s | %.1e | %s | %s | %s | %s |%n",
        name,
        secondsPerRow * 1e9,
        share,
        blocks,
        blocks > MergeSettings.MOST_BLOCKS ? " (refused)" : "",
        shuffled,
        spell(scan),
        spell(merge),
        spell(network),
        spell(scan + merge + network));
  }

  private static String spell(double seconds) {
    return seconds < 7200 ? "%,.0f s".formatted(seconds) : "%,.0f h".formatted(seconds / 3600);
  }
}
