package io.skyline.spark.internal.scan;

import io.skyline.spark.internal.point.KeyLayout;
import io.skyline.spark.internal.point.Packet;
import io.skyline.spark.internal.point.Point;
import io.skyline.spark.internal.point.PointSet;
import io.skyline.spark.internal.point.TaskEngine;
import io.skyline.spark.internal.row.RowPackets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;

/** The rows of a partition that a task holds at one time. */
final class RowChunk {
  private static final int ROW_OVERHEAD_BYTES = 88;

  private record Entry(UnsafeRow row, int point) {}

  private final PointSet points;
  private final List<Entry> entries = new ArrayList<>();
  private long rowBytes;

  RowChunk(KeyLayout layout) {
    points = new PointSet(layout);
  }

  /** Keeps the row itself, so it must not be one that Spark reuses. */
  void add(UnsafeRow row, Point point) {
    entries.add(new Entry(row, points.add(point)));
    rowBytes += row.getSizeInBytes() + ROW_OVERHEAD_BYTES;
  }

  PointSet points() {
    return points;
  }

  long heapBytes() {
    return rowBytes + points.heapBytes();
  }

  /** Returns a chunk of the rows that no row of this one dominates. */
  RowChunk skyline() {
    BitSet undominated = TaskEngine.skyline(points);
    RowChunk kept = new RowChunk(points.layout());
    Point point = new Point(points.layout());
    for (Entry entry : entries) {
      if (undominated.get(entry.point)) {
        kept.add(entry.row, points.get(entry.point, point));
      }
    }
    return kept;
  }

  List<byte[]> toPackets() {
    List<byte[]> packets = new ArrayList<>();
    Packet packet = new Packet();
    for (int index = 0; index < entries.size(); index++) {
      RowPackets.append(packet, entries.get(index).row);
      if (packet.isFull() || index == entries.size() - 1) {
        packets.add(packet.take());
      }
    }
    return packets;
  }
}
