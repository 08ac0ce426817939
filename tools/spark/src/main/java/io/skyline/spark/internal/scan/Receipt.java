package io.skyline.spark.internal.scan;

import io.skyline.SkylineException;
import io.skyline.spark.internal.point.Packet;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;

/** The last packet of a scanned partition: its number, and the fingerprint of all that was read. */
record Receipt(int partition, long fingerprint) {
  /** A packet of rows starts with a length, which is never negative. */
  private static final long MARK = -1;

  static boolean isOne(byte[] packet) {
    return Packet.open(packet).getLong() == MARK;
  }

  static Receipt of(byte[] packet) {
    ByteBuffer fields = Packet.open(packet).position(Long.BYTES);
    return new Receipt(fields.getInt(), fields.getLong());
  }

  /** Passes on a packet of rows, and fails at a receipt that differs from the first scan's. */
  static Iterator<byte[]> rowsOnly(byte[] packet, long[] fingerprints) {
    if (!isOne(packet)) {
      return List.of(packet).iterator();
    }
    Receipt receipt = of(packet);
    if (receipt.fingerprint != fingerprints[receipt.partition]) {
      throw new SkylineException(
          ("The input has changed since its skyline was begun: partition %d gave other rows when"
                  + " Spark read it again. Run the query anew, and checkpoint a source that changes.")
              .formatted(receipt.partition));
    }
    return Collections.emptyIterator();
  }

  byte[] toPacket() {
    Packet packet = new Packet();
    packet.reserve(3 * Long.BYTES).putLong(MARK).putInt(partition).putLong(fingerprint);
    return packet.take();
  }
}
