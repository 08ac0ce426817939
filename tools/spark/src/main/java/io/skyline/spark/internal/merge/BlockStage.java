package io.skyline.spark.internal.merge;

import io.skyline.spark.internal.point.Point;
import io.skyline.spark.internal.point.PointPackets;
import io.skyline.spark.internal.point.PointSet;
import io.skyline.spark.internal.point.TaskEngine;
import io.skyline.spark.internal.row.PointReader;
import java.io.Serializable;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/** The first step of the merge: one task for each block finds the skyline of its points. */
record BlockStage(PointReader reader, Blocks blocks, Traffic traffic) implements Serializable {

  /** The one element of a block's partition. It is no record, because Kryo cannot read those. */
  static final class Result implements Serializable {
    private static final long serialVersionUID = 1;

    private final BlockSummary summary;
    private final List<byte[]> packets;

    private Result(BlockSummary summary, List<byte[]> packets) {
      this.summary = summary;
      this.packets = packets;
    }

    BlockSummary summary() {
      return summary;
    }

    Iterator<byte[]> packets() {
      return packets.iterator();
    }
  }

  JavaRDD<Result> run(JavaRDD<byte[]> candidates) {
    return Outbox.deliver(candidates.flatMapToPair(this::address), blocks.count())
        .mapPartitions(packets -> List.of(skyline(packets)).iterator());
  }

  /** Equal rows of a packet travel as one point, so that a flood of them swamps no block. */
  private Iterator<Tuple2<Integer, byte[]>> address(byte[] rowPacket) {
    PointSet points = new PointSet(reader.layout());
    Tally rows = new Tally();
    reader.forEach(rowPacket, (row, point) -> rows.increment(points.add(point)));
    Outbox outbox = new Outbox();
    Point point = new Point(reader.layout());
    for (int index = 0; index < points.size(); index++) {
      points.get(index, point);
      PointPackets.append(outbox.to(blocks.tree().blockOf(point)), point, rows.get(index));
    }
    return outbox.finish();
  }

  private Result skyline(Iterator<byte[]> packets) {
    BlockSummary summary = new BlockSummary(reader.layout());
    PointSet points = new PointSet(reader.layout());
    long read = 0;
    while (packets.hasNext()) {
      read +=
          PointPackets.forEachWithRows(
              packets.next(),
              reader.layout(),
              (point, rows) -> {
                points.add(point);
                summary.addRows(rows);
              });
    }
    traffic.startTask().addPoints(read);
    BitSet skyline = TaskEngine.skyline(points);
    Point point = new Point(reader.layout());
    skyline.stream().forEach(index -> summary.add(points.get(index, point)));
    return new Result(summary, PointPackets.of(points, skyline));
  }
}
