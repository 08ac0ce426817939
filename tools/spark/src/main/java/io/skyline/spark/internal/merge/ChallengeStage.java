package io.skyline.spark.internal.merge;

import io.skyline.spark.internal.point.KeyLayout;
import io.skyline.spark.internal.point.Point;
import io.skyline.spark.internal.point.PointPackets;
import io.skyline.spark.internal.point.PointSet;
import io.skyline.spark.internal.point.TaskEngine;
import java.io.Serializable;
import java.util.BitSet;
import java.util.Iterator;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * The second step of the merge. The points of other blocks that may dominate something in a block
 * are its challengers. They are hashed into slices, and one task for each block and slice runs the
 * engine on their union and votes for the block's points that survive.
 */
record ChallengeStage(
    KeyLayout layout, BlockTree tree, Reach reach, TaskRanges slices, Traffic traffic)
    implements Serializable {
  private static final int SLICE_SEED = 3;

  /** Returns the votes, as packets of points. */
  JavaRDD<byte[]> run(JavaRDD<byte[]> blockSkylines) {
    return Outbox.deliver(blockSkylines.flatMapToPair(this::address), slices.total())
        .mapPartitionsWithIndex(this::vote, false);
  }

  private Iterator<Tuple2<Integer, byte[]>> address(byte[] packet) {
    Outbox challengers = new Outbox();
    Outbox defenders = new Outbox();
    PointPackets.forEach(packet, layout, point -> address(point, challengers, defenders));
    return challengers.copyToAll(slices, defenders).finish();
  }

  private void address(Point point, Outbox challengers, Outbox defenders) {
    int home = tree.blockOf(point);
    // A point beyond its block's corner comes from a recomputed partition. It is not in the
    // skyline, whose points are in every attempt, and its challengers would not be sent after it.
    if (reach.isWithinCorner(point, home)) {
      PointPackets.append(defenders.to(home), point);
      long slice = point.hash(SLICE_SEED);
      reach.forEachChallenged(
          point,
          home,
          block -> PointPackets.append(challengers.to(slices.task(block, slice)), point));
    }
  }

  private Iterator<byte[]> vote(int task, Iterator<byte[]> packets) {
    int block = slices.blockOf(task);
    PointSet points = new PointSet(layout);
    BitSet defenders = new BitSet();
    while (packets.hasNext()) {
      PointPackets.forEach(
          packets.next(),
          layout,
          point -> defenders.set(points.add(point), tree.blockOf(point) == block));
    }
    traffic.startTask().addPoints(points.size());
    if (!defenders.isEmpty() && defenders.cardinality() < points.size()) {
      defenders.and(TaskEngine.skyline(points));
    }
    return PointPackets.of(points, defenders).iterator();
  }
}
