package io.skyline;

import io.skyline.internal.column.ByteBufferRecords;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * A reusable table over packed records in a {@link ByteBuffer}: heap, direct, mapped or read-only.
 * Wrapping the next buffer copies and allocates nothing.
 *
 * <p>Fields are read in the byte order that the buffer had when it was wrapped. Offsets are
 * absolute: the buffer's position is neither used nor moved. {@code wrap} throws {@link
 * IndexOutOfBoundsException} if a field would pass the buffer's limit, and {@link
 * IllegalArgumentException} for a negative count or offset, or a stride that the fields do not fit.
 * The table is then empty.
 *
 * <p>Thread safety: queries may read it at once; nothing may wrap, or change the buffer, meanwhile.
 */
public final class ByteBufferTable implements Table {
  private final ByteBufferRecords records;
  private final int layoutStride;

  /** Creates an empty table with one column per field. */
  public ByteBufferTable(RecordLayout layout) {
    records = new ByteBufferRecords(layout);
    layoutStride = layout.stride();
  }

  /** Reads {@code rows} records, the first at byte {@code offset}. */
  public ByteBufferTable wrap(ByteBuffer buffer, int offset, int rows) {
    return wrap(buffer, offset, layoutStride, rows);
  }

  /** Reads records that start {@code stride} bytes apart, whatever the layout's stride. */
  public ByteBufferTable wrap(ByteBuffer buffer, int offset, int stride, int rows) {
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
