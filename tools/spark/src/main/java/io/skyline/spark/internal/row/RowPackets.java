package io.skyline.spark.internal.row;

import io.skyline.spark.internal.point.Packet;
import java.nio.ByteBuffer;
import java.util.Iterator;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.unsafe.Platform;

/**
 * Whole rows in a {@link Packet}, each as its length and then Spark's own bytes. The length takes 8
 * bytes, so that rows stay aligned and are read in place. The iterator reuses one row object.
 */
@SuppressWarnings("ByteBufferBackingArray") // A packet's buffer wraps a whole array.
public final class RowPackets implements Iterator<UnsafeRow> {
  private final ByteBuffer buffer;
  private final UnsafeRow row;

  public RowPackets(byte[] packet, StructType schema) {
    buffer = Packet.open(packet);
    row = new UnsafeRow(schema.length());
  }

  public static void append(Packet packet, UnsafeRow row) {
    int length = row.getSizeInBytes();
    ByteBuffer target = packet.reserve(Long.BYTES + length).putLong(length);
    row.writeToMemory(target.array(), (long) Platform.BYTE_ARRAY_OFFSET + target.position());
    target.position(target.position() + length);
  }

  @Override
  public boolean hasNext() {
    return buffer.hasRemaining();
  }

  @Override
  public UnsafeRow next() {
    int length = (int) buffer.getLong();
    row.pointTo(buffer.array(), (long) Platform.BYTE_ARRAY_OFFSET + buffer.position(), length);
    buffer.position(buffer.position() + length);
    return row;
  }
}
