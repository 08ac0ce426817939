package io.skyline.spark.internal.scan;

import io.skyline.spark.internal.point.PointSample;
import io.skyline.spark.internal.point.PointSet;
import io.skyline.spark.internal.row.PointReader;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.storage.StorageLevel;

/**
 * The rows that survive the scan, kept on the executors' disks. Every skyline row is among them;
 * which other rows are may change when Spark computes a lost partition again.
 */
public final class ScannedRows {
  private static final int FIRST_SAMPLE_POINTS = 2048;

  /** Up to here the driver merges the tasks' samples itself, which saves a stage. */
  private static final int MOST_PARTITIONS_MERGED_DIRECTLY = 128;

  private static final int MERGE_TREE_DEPTH = 2;

  private final PointReader reader;
  private final Broadcast<GroupPruners> pruners;
  private final JavaRDD<byte[]> packets;
  private final Census census;

  private ScannedRows(
      JavaRDD<InternalRow> input, PointReader reader, PointSet sample, long budget) {
    Broadcast<GroupPruners> shared =
        JavaSparkContext.fromSparkContext(input.context()).broadcast(new GroupPruners(sample));
    this.reader = reader;
    this.pruners = shared;
    this.packets =
        input
            .<byte[]>mapPartitions(rows -> new PartitionScan(rows, reader, shared.value(), budget))
            .setName("skyline candidates")
            .persist(StorageLevel.DISK_ONLY());
    this.census =
        census(packets, reader, shared, new PointSample(reader.layout(), FIRST_SAMPLE_POINTS));
  }

  /** Samples the input and scans it, with at most {@code budget} bytes of rows in a task. */
  public static ScannedRows scan(JavaRDD<InternalRow> input, PointReader reader, long budget) {
    PointSet sample = InputSample.take(input, reader);
    ScannedRows pruned = new ScannedRows(input, reader, sample, budget);
    if (pruned.census.confirmedPruners() == pruned.pruners.value().size()) {
      return pruned;
    }
    // The sample saw a row that the scan did not, so the source changes between reads. That row
    // may have pruned others that nothing in the scan dominates.
    pruned.packets.unpersist(false);
    return new ScannedRows(input, reader, new PointSet(reader.layout()), budget);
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
        : census(packets, reader, pruners, sample().emptyWithRoomFor(capacity)).sample();
  }

  private static Census census(
      JavaRDD<byte[]> packets,
      PointReader reader,
      Broadcast<GroupPruners> pruners,
      PointSample empty) {
    return packets.treeAggregate(
        new Census(empty),
        (census, packet) -> census.add(packet, reader, pruners.value()),
        Census::merge,
        packets.getNumPartitions() <= MOST_PARTITIONS_MERGED_DIRECTLY ? 1 : MERGE_TREE_DEPTH);
  }
}
