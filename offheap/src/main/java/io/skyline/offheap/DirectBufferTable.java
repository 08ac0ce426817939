package io.skyline.offheap;

import io.skyline.Column;
import io.skyline.RecordLayout;
import io.skyline.Table;
import io.skyline.offheap.internal.view.DirectBufferRecords;
import java.nio.ByteOrder;
import java.util.List;
import org.agrona.DirectBuffer;

/**
 * A reusable table over packed records in an Agrona {@link DirectBuffer}. Wrapping the next one
 * copies and allocates nothing.
 *
 * <p>{@code wrap} throws {@link IndexOutOfBoundsException} if a field would lie outside the
 * capacity, and {@link IllegalArgumentException} for a negative count or offset, or a stride that
 * the fields do not fit. The table is then empty.
 *
 * <p>A buffer over a raw address cannot tell when that memory is freed: keep it until the query has
 * ended.
 *
 * <p>Thread safety: queries may read it at once; nothing may wrap, or change the bytes, meanwhile.
 */
public final class DirectBufferTable implements Table {
  private final DirectBufferRecords records;
  private final int layoutStride;

  /** Creates an empty table with one column per field, in the processor's byte order. */
  public DirectBufferTable(RecordLayout layout) {
    this(layout, ByteOrder.nativeOrder());
  }

  /** Creates an empty table with one column per field, in this byte order. */
  public DirectBufferTable(RecordLayout layout, ByteOrder order) {
    records = new DirectBufferRecords(layout, order);
    layoutStride = layout.stride();
  }

  /** Reads {@code rows} records, the first at byte {@code offset}. */
  public DirectBufferTable wrap(DirectBuffer buffer, int offset, int rows) {
    return wrap(buffer, offset, layoutStride, rows);
  }

  /** Reads records that start {@code stride} bytes apart, whatever the layout's stride. */
  public DirectBufferTable wrap(DirectBuffer buffer, int offset, int stride, int rows) {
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
