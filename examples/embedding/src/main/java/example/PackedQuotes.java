package example;

import io.skyline.ByteBufferTable;
import io.skyline.Engine;
import io.skyline.Query;
import io.skyline.RecordLayout;
import io.skyline.RowSet;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Reads the fields of a binary message where they lie. */
final class PackedQuotes {
  private PackedQuotes() {}

  /** Returns an 8-byte header, then three quotes of an id, a price, a size and a venue. */
  static ByteBuffer message() {
    ByteBuffer message = ByteBuffer.allocateDirect(8 + 3 * 22).order(ByteOrder.LITTLE_ENDIAN);
    message.putLong(3);
    message.putLong(901).putDouble(10.5).putInt(100).putShort((short) 1);
    message.putLong(902).putDouble(10.25).putInt(300).putShort((short) 1);
    message.putLong(903).putDouble(10.75).putInt(200).putShort((short) 2);
    return message.flip();
  }

  static void run() {
    ByteBuffer message = message();
    int count = (int) message.getLong(0);
    try (Engine engine = Engine.create()) {
      // begin packed
      RecordLayout quote =
          new RecordLayout(22).doubleAt("price", 8).intAt("size", 16).shortAt("venue", 20);
      ByteBufferTable quotes = new ByteBufferTable(quote);
      Query query = new Query().min("price").max("size").by("venue");

      // For each message, whose quotes follow an 8-byte header:
      RowSet best = engine.run(quotes.wrap(message, 8, count), query);
      // end packed

      Expect.ids(best.toArray(), 1, 2);
    }
  }
}
