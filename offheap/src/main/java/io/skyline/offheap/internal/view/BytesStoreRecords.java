package io.skyline.offheap.internal.view;

import io.skyline.RecordLayout;
import io.skyline.internal.column.Records;
import java.nio.ByteOrder;
import java.util.Objects;
import net.openhft.chronicle.bytes.BytesStore;
import net.openhft.chronicle.core.io.ReferenceOwner;
import org.jspecify.annotations.Nullable;

/**
 * Records in a Chronicle store, whose reads check neither range nor lifetime. The store is reserved
 * for each batch of reads, so that no other thread can free it under them.
 */
public final class BytesStoreRecords extends Records implements ReferenceOwner {
  private static final String RELEASED =
      "The BytesStore was released, or replaced as its Bytes grew. Wrap one that is open.";

  private final ByteOrder order;
  private @Nullable BytesStore<?, ?> store;

  /** The batches in progress. They share a reservation, since an owner may hold only one. */
  private int readers;

  public BytesStoreRecords(RecordLayout layout, ByteOrder order) {
    super(layout);
    this.order = Objects.requireNonNull(order);
  }

  public synchronized void wrap(BytesStore<?, ?> source, long offset, int stride, long rows) {
    if (readers > 0) {
      throw new IllegalStateException("A query is reading the table. Wrap after it has ended.");
    }
    empty();
    store = null;
    if (source.refCount() <= 0) {
      throw new IllegalStateException(RELEASED);
    }
    // A Bytes belongs to one thread and moves as it is read; the store under it does neither.
    BytesStore<?, ?> underlying = source.bytesStore();
    if (offset >= 0 && offset < underlying.start()) {
      throw new IndexOutOfBoundsException(
          "Offset %d is before the store's start at %d.".formatted(offset, underlying.start()));
    }
    point(underlying.realCapacity(), offset, stride, rows, order);
    store = underlying;
  }

  @Override
  protected synchronized void beginReads(long from, long to) {
    if (store != null) {
      requireStillThere(from >= store.start() && to <= store.realCapacity());
      if (readers == 0 && (store.refCount() <= 0 || !store.tryReserve(this))) {
        throw new IllegalStateException(RELEASED);
      }
    }
    readers++;
  }

  @Override
  protected synchronized void endReads() {
    if (--readers == 0 && store != null) {
      store.release(this);
    }
  }

  @Override
  protected long readLong(long position) {
    return Objects.requireNonNull(store).readLong(position);
  }

  @Override
  protected int readInt(long position) {
    return Objects.requireNonNull(store).readInt(position);
  }

  @Override
  protected short readShort(long position) {
    return Objects.requireNonNull(store).readShort(position);
  }

  @Override
  protected byte readByte(long position) {
    return Objects.requireNonNull(store).readByte(position);
  }
}
