package io.skyline.offheap;

import io.skyline.Column;
import io.skyline.RecordLayout;
import io.skyline.Table;
import io.skyline.offheap.internal.view.BytesStoreRecords;
import java.nio.ByteOrder;
import java.util.List;
import net.openhft.chronicle.bytes.BytesStore;

/**
 * A reusable table over packed records in a Chronicle {@link BytesStore}. Wrapping the next one
 * copies and allocates nothing.
 *
 * <p>{@code wrap} throws {@link IndexOutOfBoundsException} if a field would lie outside the
 * capacity, and {@link IllegalArgumentException} for a negative count or offset, or a stride that
 * the fields do not fit. The table is then empty.
 *
 * <p>The caller still owns the store. Wrapping or reading a released one throws {@link
 * IllegalStateException}. For a {@code Bytes}, the table reads the store that is under it when
 * wrapped: wrap again after it grows. A chunked mapping has one chunk under it at a time.
 *
 * <p>Thread safety: queries may read it at once; nothing may wrap, or change the bytes, meanwhile.
 */
public final class BytesStoreTable implements Table {
  private final BytesStoreRecords records;
  private final int layoutStride;

  /** Creates an empty table with one column per field, in the processor's byte order. */
  public BytesStoreTable(RecordLayout layout) {
    this(layout, ByteOrder.nativeOrder());
  }

  /** Creates an empty table with one column per field, in this byte order. */
  public BytesStoreTable(RecordLayout layout, ByteOrder order) {
    records = new BytesStoreRecords(layout, order);
    layoutStride = layout.stride();
  }

  /** Reads {@code rows} records, the first at byte {@code offset}. */
  public BytesStoreTable wrap(BytesStore<?, ?> buffer, long offset, long rows) {
    return wrap(buffer, offset, layoutStride, rows);
  }

  /** Reads records that start {@code stride} bytes apart, whatever the layout's stride. */
  public BytesStoreTable wrap(BytesStore<?, ?> buffer, long offset, int stride, long rows) {
    records.wrap(buffer, offset, stride, rows);
    return this;
  }

  @Override
  public long rowCount() {
    return records.count();
  }

  @Override
  public List<Column> columns() {
    return records.columns();
  }
}
