package example;

import io.skyline.Engine;
import io.skyline.Query;
import io.skyline.RecordLayout;
import io.skyline.offheap.BytesStoreTable;
import io.skyline.offheap.DirectBufferTable;
import io.skyline.offheap.OffHeap;
import java.nio.ByteOrder;
import net.openhft.chronicle.bytes.BytesStore;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;

/** Reads Agrona and Chronicle buffers, and works in native memory. It needs the JVM flags. */
public final class NativeBuffers {
  private NativeBuffers() {}

  public static void main(String[] args) {
    RecordLayout quote = new RecordLayout(22).doubleAt("price", 8).intAt("size", 16);
    Query query = new Query().min("price").max("size");
    int count = 3;

    try (Engine engine = Engine.builder().allocator(OffHeap.allocator()).build()) {
      DirectBuffer buffer = new UnsafeBuffer(PackedQuotes.message());
      BytesStore<?, ?> store = BytesStore.wrap(PackedQuotes.message());

      // begin native
      DirectBufferTable agrona = new DirectBufferTable(quote, ByteOrder.LITTLE_ENDIAN);
      long[] fromAgrona = engine.run(agrona.wrap(buffer, 8, count), query).toArray();

      BytesStoreTable chronicle = new BytesStoreTable(quote, ByteOrder.LITTLE_ENDIAN);
      long[] fromChronicle = engine.run(chronicle.wrap(store, 8, count), query).toArray();
      // end native

      store.releaseLast();
      Expect.ids(fromAgrona, 1);
      Expect.ids(fromChronicle, 1);
    }
    System.out.println("The off-heap examples gave the expected results.");
  }
}
