package io.skyline.spark.internal.merge;

import io.skyline.spark.internal.point.PointSample;
import io.skyline.spark.internal.row.PointReader;
import io.skyline.spark.internal.scan.ScannedRows;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaRDD;

/** Plans the three steps of the merge, so that no task holds more than two blocks of points. */
public final class ParallelMerge {
  /** What the tasks store and return, apart from arrays of bytes. */
  public static final List<Class<?>> RESULT_TYPES =
      List.of(BlockStage.Result.class, BlockSummary.class);

  /** A sample is at least half full, so a block's size is known to within about a fifth. */
  private static final int SAMPLE_POINTS_PER_BLOCK = 64;

  /** With slices as large as one of two blocks, a task would see every candidate. */
  private static final int LEAST_SLICES_OF_ALL = 4;

  /** An outlet only counts what it reads, so it may read more than a challenge does. */
  private static final int SLICES_PER_OUTLET = 3;

  private final ScannedRows candidates;
  private final PointReader reader;
  private final Traffic traffic;
  private final Blocks blocks;
  private final long slicePoints;
  private final long outletRows;

  public ParallelMerge(
      ScannedRows candidates, PointReader reader, MergeSettings settings, Traffic traffic) {
    this.candidates = candidates;
    this.reader = reader;
    this.traffic = traffic;
    int wanted = settings.blocksFor(candidates.sample());
    PointSample sample = candidates.sample(wanted * SAMPLE_POINTS_PER_BLOCK);
    blocks = Blocks.of(sample.points(), wanted);
    slicePoints = Math.max(1, sample.population() / Math.max(wanted, LEAST_SLICES_OF_ALL));
    outletRows = 2 * settings.blockPoints(sample.points());
  }

  /** Runs the first step now, and returns the skyline, as packets of rows, to be computed later. */
  public JavaRDD<byte[]> run(Consumer<JavaRDD<?>> store) {
    JavaRDD<BlockStage.Result> skylines =
        new BlockStage(reader, blocks, traffic).run(candidates.packets());
    store.accept(skylines);
    List<BlockSummary> summaries = skylines.map(BlockStage.Result::summary).collect();
    Reach reach = new Reach(blocks.tree(), summaries);
    TaskRanges slices = slices(reach.challengers(summaries));
    JavaRDD<byte[]> votes =
        new ChallengeStage(reader.layout(), blocks.tree(), reach, slices, traffic)
            .run(skylines.flatMap(BlockStage.Result::packets));
    return new OutletStage(reader, slices, outlets(summaries, slices), traffic)
        .run(candidates.packets(), votes);
  }

  private TaskRanges slices(long[] challengers) {
    return new TaskRanges(
        blocks.count(), block -> Rounding.divideUp(challengers[block], slicePoints));
  }

  private Outlets outlets(List<BlockSummary> summaries, TaskRanges slices) {
    TaskRanges shards =
        new TaskRanges(
            blocks.count(), block -> shardsFor(summaries.get(block).points(), slices.count(block)));
    TaskRanges tasks =
        new TaskRanges(
            shards.total(),
            shard -> {
              int block = shards.blockOf(shard);
              return tasksFor(summaries.get(block).rows() / shards.count(block));
            });
    return new Outlets(blocks.tree(), shards, tasks);
  }

  /** Each point comes once from every slice as a vote, and once as a row. */
  private long shardsFor(long points, int slices) {
    return Rounding.divideUp(points * (slices + 1), SLICES_PER_OUTLET * slicePoints);
  }

  private long tasksFor(long rows) {
    return Math.min(candidates.packets().getNumPartitions(), Rounding.divideUp(rows, outletRows));
  }
}
