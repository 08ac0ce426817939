package io.skyline.offheap;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import com.sun.management.ThreadMXBean;
import io.skyline.ByteBufferTable;
import io.skyline.Column;
import io.skyline.Engine;
import io.skyline.Kernel;
import io.skyline.Query;
import io.skyline.RecordLayout;
import io.skyline.Skyline;
import io.skyline.Table;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongUnaryOperator;
import net.openhft.chronicle.bytes.Bytes;
import net.openhft.chronicle.bytes.BytesStore;
import net.openhft.chronicle.bytes.MappedBytes;
import net.openhft.chronicle.core.io.ReferenceOwner;
import org.agrona.DirectBuffer;
import org.agrona.ExpandableArrayBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** One contract for every kind of buffer, over random bytes. */
class BufferTablesTest {
  private static final RecordLayout LAYOUT =
      new RecordLayout(31)
          .doubleAt("double", 0)
          .floatAt("float", 8)
          .longAt("long", 12)
          .intAt("int", 20)
          .shortAt("short", 24)
          .byteAt("byte", 26);
  private static final Query QUERY =
      new Query().min("double", "long", "short").max("float", "int", "byte");
  private static final int OFFSET = 5;
  private static final int ROWS = 500;

  /** The last record ends with its last field. */
  private final byte[] bytes = new byte[OFFSET + (ROWS - 1) * 31 + 27];

  private final List<BytesStore<?, ?>> stores = new ArrayList<>();

  enum Kind {
    HEAP,
    DIRECT_READ_ONLY,
    AGRONA_HEAP,
    AGRONA_DIRECT,
    AGRONA_EXPANDABLE,
    CHRONICLE_HEAP,
    CHRONICLE_NATIVE
  }

  private interface Wrapper {
    Table wrap(int offset, int stride, int rows);
  }

  BufferTablesTest() {
    new SplittableRandom(1).nextBytes(bytes);
  }

  @AfterEach
  void releaseStores() {
    stores.forEach(BytesStore::releaseLast);
  }

  @ParameterizedTest
  @EnumSource
  void readsEveryFieldInEitherOrder(Kind kind) {
    for (ByteOrder order : List.of(LITTLE_ENDIAN, BIG_ENDIAN)) {
      ByteBuffer plain = ByteBuffer.wrap(bytes).order(order);
      Table table = wrapper(kind, order).wrap(OFFSET, 31, ROWS);
      assertCells(table, "double", at -> plain.getLong((int) at));
      assertCells(table, "float", at -> Double.doubleToRawLongBits(plain.getFloat((int) at + 8)));
      assertCells(table, "long", at -> plain.getLong((int) at + 12));
      assertCells(table, "int", at -> plain.getInt((int) at + 20));
      assertCells(table, "short", at -> plain.getShort((int) at + 24));
      assertCells(table, "byte", at -> plain.get((int) at + 26));
    }
  }

  @ParameterizedTest
  @EnumSource
  void neverReadsOutsideTheRecords(Kind kind) {
    Wrapper wrapper = wrapper(kind, LITTLE_ENDIAN);
    Table table = wrapper.wrap(OFFSET, 31, ROWS);
    Column column = table.column("long");

    assertThatIndexOutOfBoundsException().isThrownBy(() -> column.cell(ROWS));
    assertThatIndexOutOfBoundsException().isThrownBy(() -> column.read(ROWS - 1, new long[2], 2));
    assertThatIndexOutOfBoundsException()
        .isThrownBy(() -> column.gather(new long[] {-1}, new long[1], 1));
    assertThatIndexOutOfBoundsException().isThrownBy(() -> wrapper.wrap(OFFSET + 1, 31, ROWS));
    assertThatIllegalArgumentException().isThrownBy(() -> wrapper.wrap(0, 26, 2));
    assertThatIllegalArgumentException().isThrownBy(() -> wrapper.wrap(-1, 31, 2));
    assertThat(Skyline.of(table, QUERY).size()).isZero();
  }

  @ParameterizedTest
  @EnumSource
  void wrapsAndQueriesWithoutGarbage(Kind kind) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Wrapper wrapper = wrapper(kind, BIG_ENDIAN);
    long[] expected =
        Skyline.of(wrapper(Kind.HEAP, BIG_ENDIAN).wrap(OFFSET, 31, ROWS), QUERY).toArray();
    try (Engine engine = Engine.builder().kernel(Kernel.PLAIN).build()) {
      assertThat(engine.run(wrapper.wrap(OFFSET, 31, ROWS), QUERY).toArray()).isEqualTo(expected);
      long allocated = -1;
      for (int round = 0; round < 12 && allocated != 0; round++) {
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int offset = 0; offset < 20; offset++) {
          engine.run(wrapper.wrap(offset, 31, ROWS - 1 - 20 * offset), QUERY);
        }
        allocated = threads.getCurrentThreadAllocatedBytes() - before;
      }
      assertThat(allocated).isZero();
    }
  }

  @Test
  void aBufferThatShrankThrows() {
    UnsafeBuffer buffer = new UnsafeBuffer(bytes);
    Table table = new DirectBufferTable(LAYOUT).wrap(buffer, OFFSET, ROWS);
    buffer.wrap(new byte[64]);

    assertThatIllegalStateException().isThrownBy(() -> Skyline.of(table, QUERY));
  }

  @Test
  void aReleasedStoreThrows() {
    BytesStore<?, ?> store = BytesStore.nativeStoreFrom(bytes);
    BytesStoreTable table = new BytesStoreTable(LAYOUT).wrap(store, OFFSET, ROWS);
    store.releaseLast();

    assertThatIllegalStateException()
        .isThrownBy(() -> Skyline.of(table, QUERY))
        .withMessageContaining("released");
    assertThatIllegalStateException().isThrownBy(() -> table.wrap(store, OFFSET, ROWS));
  }

  @Test
  void aStoreReleasedDuringAReadOutlivesThatRead() {
    int rows = 1 << 21;
    BytesStore<?, ?> store = BytesStore.lazyNativeBytesStoreWithFixedCapacity(31L * rows);
    Column column = new BytesStoreTable(LAYOUT).wrap(store, 0, rows).column("long");
    long[] cells = new long[rows];
    CompletableFuture<Void> reader =
        CompletableFuture.runAsync(
            () ->
                assertThatIllegalStateException()
                    .isThrownBy(
                        () -> {
                          while (true) {
                            column.read(0, cells, rows);
                          }
                        }));
    while (store.refCount() == 1 && !reader.isDone()) {
      Thread.onSpinWait();
    }

    store.release(ReferenceOwner.INIT);

    reader.join();
    assertThat(store.refCount()).isZero();
  }

  @Test
  void elasticBytesAreBoundedByWhatTheyHoldNow() {
    Bytes<?> elastic = Bytes.allocateElasticDirect(64);
    stores.add(elastic);
    BytesStoreTable table = new BytesStoreTable(LAYOUT);
    assertThatIndexOutOfBoundsException().isThrownBy(() -> table.wrap(elastic, OFFSET, ROWS));
    table.wrap(elastic, 0, 2);

    elastic.write(bytes);

    assertThatIllegalStateException().isThrownBy(() -> Skyline.of(table, QUERY));
    assertCells(table.wrap(elastic, OFFSET, ROWS), "byte", at -> bytes[(int) at + 26]);
  }

  @Test
  void readsTheCurrentChunkOfAMappedFile(@TempDir Path folder) throws Exception {
    long chunk = 1 << 16;
    try (MappedBytes mapped =
        MappedBytes.mappedBytes(folder.resolve("quotes").toFile(), chunk, 0)) {
      mapped.writePosition(3 * chunk).write(bytes);
      BytesStoreTable table = new BytesStoreTable(LAYOUT);

      assertThatIndexOutOfBoundsException().isThrownBy(() -> table.wrap(mapped, 0, 1));
      assertThatIndexOutOfBoundsException().isThrownBy(() -> table.wrap(mapped, 4 * chunk - 8, 1));
      assertCells(table.wrap(mapped, 3 * chunk + OFFSET, ROWS), "byte", at -> bytes[(int) at + 26]);
    }
  }

  private static void assertCells(Table table, String name, LongUnaryOperator cellOfRecordAt) {
    Column column = table.column(name);
    long[] expected = new long[ROWS];
    long[] rows = new long[ROWS];
    for (int row = 0; row < ROWS; row++) {
      expected[row] = cellOfRecordAt.applyAsLong(OFFSET + 31L * row);
      rows[row] = row;
    }
    long[] read = new long[ROWS];
    long[] gathered = new long[ROWS];
    column.read(0, read, ROWS);
    column.gather(rows, gathered, ROWS);
    assertThat(read).as(name).isEqualTo(expected).isEqualTo(gathered);
    assertThat(column.cell(ROWS - 1)).isEqualTo(expected[ROWS - 1]);
  }

  private Wrapper wrapper(Kind kind, ByteOrder order) {
    ByteBuffer direct = ByteBuffer.allocateDirect(bytes.length).put(bytes);
    ExpandableArrayBuffer expandable = new ExpandableArrayBuffer(bytes.length);
    expandable.putBytes(0, bytes);
    return switch (kind) {
      case HEAP -> over(ByteBuffer.wrap(bytes).order(order));
      case DIRECT_READ_ONLY -> over(direct.asReadOnlyBuffer().order(order));
      case AGRONA_HEAP -> over(new UnsafeBuffer(bytes), order);
      case AGRONA_DIRECT -> over(new UnsafeBuffer(direct), order);
      case AGRONA_EXPANDABLE -> over(expandable, order);
      case CHRONICLE_HEAP -> over(BytesStore.wrap(bytes), order);
      case CHRONICLE_NATIVE -> over(BytesStore.nativeStoreFrom(bytes), order);
    };
  }

  private static Wrapper over(ByteBuffer buffer) {
    ByteBufferTable table = new ByteBufferTable(LAYOUT);
    return (offset, stride, rows) -> table.wrap(buffer, offset, stride, rows);
  }

  private static Wrapper over(DirectBuffer buffer, ByteOrder order) {
    DirectBufferTable table = new DirectBufferTable(LAYOUT, order);
    return (offset, stride, rows) -> table.wrap(buffer, offset, stride, rows);
  }

  private Wrapper over(BytesStore<?, ?> store, ByteOrder order) {
    stores.add(store);
    BytesStoreTable table = new BytesStoreTable(LAYOUT, order);
    return (offset, stride, rows) -> table.wrap(store, offset, stride, rows);
  }
}
