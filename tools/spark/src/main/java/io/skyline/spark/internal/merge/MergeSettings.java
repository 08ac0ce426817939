package io.skyline.spark.internal.merge;

import io.skyline.SkylineException;
import io.skyline.spark.internal.point.PointSample;
import io.skyline.spark.internal.point.PointSet;

/**
 * How finely the merge divides the candidates.
 *
 * @param blockBytes the most that the points of one block should take
 * @param partitions the fewest blocks that the user wants, or 0 to leave it to the cluster's size
 * @param parallelism how many tasks the cluster runs at once
 */
public record MergeSettings(long blockBytes, int partitions, int parallelism) {
  /** The engine takes less time for this many points than Spark takes to start a task. */
  private static final int LEAST_BLOCK_POINTS = 2048;

  /** Up to here the engine's time grows so slowly that far larger blocks are as quick. */
  private static final int MOST_EASY_CRITERIA = 6;

  private static final int LEAST_EASY_BLOCK_POINTS = 65_536;

  /** Past this, the tasks of the merge would be more than Spark's scheduler can track. */
  public static final int MOST_BLOCKS = 20_000;

  /** Returns how many points like those of the sample fit a block. */
  long blockPoints(PointSet sample) {
    return Math.max(1, blockBytes * sample.size() / Math.max(1, sample.heapBytes()));
  }

  int blocksFor(PointSample sample) {
    long points = sample.population();
    boolean isEasy = sample.points().layout().criteria() <= MOST_EASY_CRITERIA;
    long leastPoints = isEasy ? LEAST_EASY_BLOCK_POINTS : LEAST_BLOCK_POINTS;
    long blocks =
        Math.max(
            Math.max(1, Rounding.divideUp(points, blockPoints(sample.points()))),
            partitions > 0
                ? partitions
                : Math.min(blocksToFill(parallelism), points / leastPoints));
    if (blocks > MOST_BLOCKS) {
      throw new SkylineException(
          ("About %d candidates would take %d blocks, and the most is %d. Use fewer criteria, a"
                  + " larger spark.skyline.blockSize or a smaller spark.skyline.partitions.")
              .formatted(points, blocks, MOST_BLOCKS));
    }
    return (int) blocks;
  }

  /**
   * Every block adds work and the tasks are pairs of blocks, so a square root of them is enough.
   */
  public static int blocksToFill(int cores) {
    return 2 * (int) Math.ceil(Math.sqrt(cores));
  }
}
