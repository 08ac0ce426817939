package io.skyline.spark.internal.scan;

import io.skyline.spark.internal.point.Packet;
import io.skyline.spark.internal.point.PointPackets;
import io.skyline.spark.internal.point.PointSet;
import io.skyline.spark.internal.row.PointReader;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.catalyst.InternalRow;

/**
 * The first rows of a few evenly spaced partitions. A fair sample would cost a whole scan, and an
 * unfair one only prunes less.
 */
final class InputSample {
  private static final int MOST_ROWS = 131_072;
  private static final int MOST_WORDS = 1 << 20;
  private static final int MOST_PARTITIONS = 32;

  /** Opening a Parquet partition reads a whole row group, so most partitions are left alone. */
  private static final int PARTITIONS_PER_SAMPLED = 8;

  private InputSample() {}

  static PointSet take(JavaRDD<InternalRow> input, PointReader reader) {
    PointSet sample = new PointSet(reader.layout());
    int[] partitions = spread(input.getNumPartitions());
    int total = Math.min(MOST_ROWS, MOST_WORDS / reader.layout().width());
    int each = total / Math.max(1, partitions.length);
    JavaRDD<byte[]> heads = input.mapPartitions(rows -> head(rows, reader, each));
    for (List<byte[]> packets : heads.collectPartitions(partitions)) {
      packets.forEach(packet -> PointPackets.forEach(packet, reader.layout(), sample::add));
    }
    return sample;
  }

  private static int[] spread(int partitions) {
    int wanted = (partitions + PARTITIONS_PER_SAMPLED - 1) / PARTITIONS_PER_SAMPLED;
    int[] chosen = new int[Math.min(MOST_PARTITIONS, wanted)];
    Arrays.setAll(chosen, index -> (int) ((long) index * partitions / chosen.length));
    return chosen;
  }

  private static Iterator<byte[]> head(Iterator<InternalRow> rows, PointReader reader, int count) {
    InputCursor cursor = new InputCursor(rows, reader);
    Packet packet = new Packet();
    for (int taken = 0; taken < count && cursor.next() != null; taken++) {
      PointPackets.append(packet, cursor.point());
    }
    return List.of(packet.take()).iterator();
  }
}
