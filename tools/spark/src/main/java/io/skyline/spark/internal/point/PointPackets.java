package io.skyline.spark.internal.point;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;

/**
 * Points in a {@link Packet}, one after another.
 *
 * <pre>
 * | rows that it stands for: 4 bytes | length of group: 4 bytes | group | keys: 8 bytes each |
 * </pre>
 */
public final class PointPackets {
  private PointPackets() {}

  public static void append(Packet packet, Point point) {
    append(packet, point, 1);
  }

  public static void append(Packet packet, Point point, int rows) {
    byte[] group = point.group().bytes();
    long[] words = point.words();
    ByteBuffer buffer =
        packet.reserve(2 * Integer.BYTES + group.length + words.length * Long.BYTES);
    buffer.putInt(rows).putInt(group.length).put(group);
    for (long word : words) {
      buffer.putLong(word);
    }
  }

  /** Returns packets of the chosen points. */
  public static List<byte[]> of(PointSet points, BitSet chosen) {
    List<byte[]> packets = new ArrayList<>();
    Packet packet = new Packet();
    Point point = new Point(points.layout());
    for (int index = chosen.nextSetBit(0); index >= 0; index = chosen.nextSetBit(index + 1)) {
      append(packet, points.get(index, point));
      if (packet.isFull() || index == chosen.length() - 1) {
        packets.add(packet.take());
      }
    }
    return packets;
  }

  /** Shows each point to the action, which must not keep it, and returns how many there were. */
  public static int forEach(byte[] packet, KeyLayout layout, Consumer<Point> action) {
    return forEachWithRows(packet, layout, (point, rows) -> action.accept(point));
  }

  /** Like {@link #forEach}, with the number of rows that each point stands for. */
  public static int forEachWithRows(byte[] packet, KeyLayout layout, ObjIntConsumer<Point> action) {
    ByteBuffer buffer = Packet.open(packet);
    Point point = new Point(layout);
    long[] words = point.words();
    int count = 0;
    for (; buffer.hasRemaining(); count++) {
      int rows = buffer.getInt();
      int groupEnd = buffer.getInt() + buffer.position();
      point.setGroup(point.group().orOther(packet, buffer.position(), groupEnd));
      buffer.position(groupEnd);
      for (int word = 0; word < words.length; word++) {
        words[word] = buffer.getLong();
      }
      action.accept(point, rows);
    }
    return count;
  }
}
