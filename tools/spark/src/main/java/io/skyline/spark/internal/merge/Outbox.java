package io.skyline.spark.internal.merge;

import io.skyline.spark.internal.point.Packet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.rdd.ShuffledRDD;
import scala.Tuple2;
import scala.reflect.ClassTag;

/** Packets addressed to the tasks of the next stage. */
final class Outbox {
  private final Map<Integer, Packet> open = new HashMap<>();
  private final List<Tuple2<Integer, byte[]>> finished = new ArrayList<>();

  /** Returns the packet that is being filled for a task. */
  Packet to(int task) {
    return open.computeIfAbsent(task, unused -> new Packet());
  }

  /** Adds packets that were addressed to blocks, one copy for each task of the block. */
  Outbox copyToAll(TaskRanges tasks, Outbox byBlock) {
    byBlock.open.forEach(
        (block, packet) -> {
          byte[] bytes = packet.take();
          for (int choice = 0; choice < tasks.count(block); choice++) {
            finished.add(new Tuple2<>(tasks.task(block, choice), bytes));
          }
        });
    return this;
  }

  Iterator<Tuple2<Integer, byte[]>> finish() {
    open.forEach((task, packet) -> finished.add(new Tuple2<>(task, packet.take())));
    return finished.iterator();
  }

  /** Shuffles packets, so that partition {@code n} of the result has those addressed to it. */
  static JavaRDD<byte[]> deliver(JavaPairRDD<Integer, byte[]> addressed, int tasks) {
    // With these class tags Spark picks Kryo. Java's serializer would keep a hundred written
    // packets alive for each open shuffle file.
    @SuppressWarnings("unchecked")
    ClassTag<Integer> numbers = (ClassTag<Integer>) (ClassTag<?>) ClassTag.Int();
    ClassTag<byte[]> packets = ClassTag.apply(byte[].class);
    return JavaPairRDD.fromRDD(
            new ShuffledRDD<Integer, byte[], byte[]>(
                addressed.rdd(), new HashPartitioner(tasks), numbers, packets, packets),
            numbers,
            packets)
        .values();
  }
}
