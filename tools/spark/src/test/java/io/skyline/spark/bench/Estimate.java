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

  /** A whole run with few blocks, on the data that the estimate is for. */
  record Scan(String name, long rows, int dims, long candidates, double seconds) {}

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

  /** Prints the estimate for data like that of the run, unless the job would refuse it. */
  void print(Scan run) {
    double secondsPerRow = run.seconds * measuredCores / run.rows;
    double share = (double) run.candidates / run.rows;
    double pointBytes = 8.0 * run.dims + 28;
    double blocks =
        Math.max(
            MergeSettings.blocksToFill(CORES),
            Math.ceil(
                ROWS * share * pointBytes / SessionSettings.defaultBlockBytes(HEAP_PER_CORE)));
    if (blocks > MergeSettings.MOST_BLOCKS) {
      System.out.printf(
          "%nNo estimate: the job would refuse 100 billion rows like %s.%n", run.name);
      return;
    }
    double shuffled =
        ROWS * share * last.shuffledPerCandidate() * Math.pow(blocks / last.partitions, growth);
    double scan = ROWS * secondsPerRow / CORES;
    double merge = shuffled * secondsPerShuffled / CORES;
    double network = shuffled * pointBytes / NETWORK_BYTES_PER_SECOND;
    System.out.printf(
        """

        Estimate, not a measurement: 100 billion rows on %d machines with 16 cores, 4 GB of heap \
        per core and 10 Gbit/s each. r = %.1f at %d partitions, g = %.2f, m = %.2f microseconds.

        | Data | s, ns | f | Blocks | Rows shuffled | Scan, s | Merge, s | Network, s | Total, s |
        |---|--:|--:|--:|--:|--:|--:|--:|--:|
        | Like %s | %.0f | %.2g | %,.0f | %.1e | %,.0f | %,.0f | %,.0f | %,.0f |
        """,
        MACHINES,
        last.shuffledPerCandidate(),
        last.partitions,
        growth,
        secondsPerShuffled * 1e6,
        run.name,
        secondsPerRow * 1e9,
        share,
        blocks,
        shuffled,
        scan,
        merge,
        network,
        scan + merge + network);
  }
}
