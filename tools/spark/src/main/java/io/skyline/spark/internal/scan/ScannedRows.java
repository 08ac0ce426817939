package io.skyline.spark.internal.scan;

import io.skyline.spark.internal.point.PointSample;
import io.skyline.spark.internal.row.PointReader;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.execution.ColumnarToRowExec;
import org.apache.spark.sql.execution.QueryExecution;
import org.apache.spark.sql.execution.SparkPlan;
import org.apache.spark.sql.execution.WholeStageCodegenExec;

/**
 * The rows that survive the scan, kept on the executors' disks. Every skyline row is among them;
 * which other rows are may change when Spark computes a lost partition again. If that partition
 * then has other points, whatever reads it fails.
 */
public final class ScannedRows {
  /** What the tasks return, apart from arrays of bytes. */
  public static final List<Class<?>> RESULT_TYPES = List.of(Census.class);

  private static final int FIRST_SAMPLE_POINTS = 2048;

  /** Up to here the driver merges the tasks' samples itself, which saves a stage. */
  private static final int MOST_PARTITIONS_MERGED_DIRECTLY = 128;

  private static final int MERGE_TREE_DEPTH = 2;

  private final PointReader reader;
  private final Census census;
  private final JavaRDD<byte[]> packets;

  /** Runs a {@link #plan}, which the caller has marked to be stored. */
  public ScannedRows(JavaRDD<byte[]> stored, PointReader reader) {
    this.reader = reader;
    census = census(stored, reader, new PointSample(reader.layout(), FIRST_SAMPLE_POINTS));
    long[] fingerprints = census.fingerprintsByPartition();
    packets = stored.flatMap(packet -> Receipt.rowsOnly(packet, fingerprints));
  }

  /** Returns the scan of an input, with at most {@code budget} bytes of rows in a task. */
  public static JavaRDD<byte[]> plan(QueryExecution input, PointReader reader, long budget) {
    SparkPlan top = input.executedPlan();
    SparkPlan last = top instanceof WholeStageCodegenExec stage ? stage.child() : top;
    if (reader.readsBatches() && last instanceof ColumnarToRowExec toRows) {
      return toRows
          .child()
          .executeColumnar()
          .toJavaRDD()
          .mapPartitionsWithIndex(
              (partition, batches) ->
                  new PartitionScan(
                      partition, new BatchSource(batches, reader), reader.layout(), budget),
              false);
    }
    return input
        .toRdd()
        .toJavaRDD()
        .mapPartitionsWithIndex(
            (partition, rows) ->
                new PartitionScan(partition, new RowSource(rows, reader), reader.layout(), budget),
            false);
  }

  public JavaRDD<byte[]> packets() {
    return packets;
  }

  public long rows() {
    return census.rows();
  }

  /** Returns the small sample that the scan took on its way. */
  public PointSample sample() {
    return census.sample();
  }

  /** Returns a sample with room for this many points, from another pass if the first is smaller. */
  public PointSample sample(int capacity) {
    boolean enough = capacity <= FIRST_SAMPLE_POINTS || sample().weight() == 1;
    return enough
        ? sample()
        : census(packets, reader, sample().emptyWithRoomFor(capacity)).sample();
  }

  private static Census census(JavaRDD<byte[]> packets, PointReader reader, PointSample empty) {
    return packets.treeAggregate(
        new Census(empty),
        (census, packet) -> census.add(packet, reader),
        Census::merge,
        packets.getNumPartitions() <= MOST_PARTITIONS_MERGED_DIRECTLY ? 1 : MERGE_TREE_DEPTH);
  }
}
