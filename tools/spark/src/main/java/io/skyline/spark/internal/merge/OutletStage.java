package io.skyline.spark.internal.merge;

import io.skyline.spark.internal.point.Packet;
import io.skyline.spark.internal.point.Point;
import io.skyline.spark.internal.point.PointPackets;
import io.skyline.spark.internal.point.PointSet;
import io.skyline.spark.internal.row.PointReader;
import io.skyline.spark.internal.row.RowPackets;
import java.io.Serializable;
import java.util.Iterator;
import java.util.function.Function;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * The last step of the merge, and the only one that moves whole rows. They stream past the votes of
 * their block, and a row leaves if every slice voted for its point.
 *
 * <p>Votes are for survivors and name them by value. So a dominated row that only a recomputed
 * partition produced lacks a vote, where it would slip past votes against rows or by position.
 */
record OutletStage(PointReader reader, TaskRanges slices, Outlets outlets, Traffic traffic)
    implements Serializable {

  /** Returns the skyline as packets of rows. */
  JavaRDD<byte[]> run(JavaRDD<byte[]> candidates, JavaRDD<byte[]> votes) {
    JavaPairRDD<Integer, byte[]> rows =
        candidates
            .<Tuple2<Integer, byte[]>>mapPartitionsWithIndex(
                (origin, packets) -> map(packets, packet -> new Tuple2<>(origin, packet)), false)
            .flatMapToPair(packet -> addressRows(packet._1(), packet._2()));
    int tasks = outlets.tasks().total();
    return Outbox.deliver(votes.flatMapToPair(this::addressVotes), tasks)
        .zipPartitions(Outbox.deliver(rows, tasks), this::release);
  }

  private Iterator<Tuple2<Integer, byte[]>> addressRows(int origin, byte[] rowPacket) {
    Outbox outbox = new Outbox();
    reader.forEach(
        rowPacket,
        (row, point) -> RowPackets.append(outbox.to(outlets.taskOf(point, origin)), row));
    return outbox.finish();
  }

  private Iterator<Tuple2<Integer, byte[]>> addressVotes(byte[] votes) {
    Outbox byShard = new Outbox();
    PointPackets.forEach(
        votes,
        reader.layout(),
        point -> PointPackets.append(byShard.to(outlets.shardOf(point)), point));
    return new Outbox().copyToAll(outlets.tasks(), byShard).finish();
  }

  private Iterator<byte[]> release(Iterator<byte[]> votes, Iterator<byte[]> rowPackets) {
    Outlet outlet = new Outlet();
    votes.forEachRemaining(outlet::count);
    return map(rowPackets, outlet::select);
  }

  private static <T> Iterator<T> map(Iterator<byte[]> packets, Function<byte[], T> function) {
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return packets.hasNext();
      }

      @Override
      public T next() {
        return function.apply(packets.next());
      }
    };
  }

  /** The state of one task. */
  private final class Outlet {
    private final PointSet points = new PointSet(reader.layout());
    private final Tally votes = new Tally();
    private final Traffic.Meter meter = traffic.startTask();

    void count(byte[] packet) {
      meter.addPoints(
          PointPackets.forEach(
              packet, reader.layout(), point -> votes.increment(points.add(point))));
    }

    byte[] select(byte[] rowPacket) {
      Packet selected = new Packet();
      meter.addRows(
          reader.forEach(
              rowPacket,
              (row, point) -> {
                if (isElected(point)) {
                  RowPackets.append(selected, row);
                }
              }));
      return selected.take();
    }

    private boolean isElected(Point point) {
      int index = points.indexOf(point);
      return index >= 0 && votes.get(index) == slices.count(outlets.tree().blockOf(point));
    }
  }
}
