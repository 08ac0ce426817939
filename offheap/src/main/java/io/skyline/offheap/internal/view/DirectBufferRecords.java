package io.skyline.offheap.internal.view;

import io.skyline.RecordLayout;
import io.skyline.internal.column.Records;
import java.nio.ByteOrder;
import java.util.Objects;
import org.agrona.DirectBuffer;
import org.jspecify.annotations.Nullable;

/** Records in an Agrona buffer, whose own bounds checks may be switched off. */
public final class DirectBufferRecords extends Records {
  private final ByteOrder order;
  private @Nullable DirectBuffer buffer;

  public DirectBufferRecords(RecordLayout layout, ByteOrder order) {
    super(layout);
    this.order = Objects.requireNonNull(order);
  }

  public void wrap(DirectBuffer source, int offset, int stride, int rows) {
    empty();
    point(source.capacity(), offset, stride, rows, order);
    buffer = source;
  }

  @Override
  protected void beginReads(long from, long to) {
    requireStillThere(buffer == null || to <= buffer.capacity());
  }

  @Override
  protected long readLong(long position) {
    return Objects.requireNonNull(buffer).getLong((int) position);
  }

  @Override
  protected int readInt(long position) {
    return Objects.requireNonNull(buffer).getInt((int) position);
  }

  @Override
  protected short readShort(long position) {
    return Objects.requireNonNull(buffer).getShort((int) position);
  }

  @Override
  protected byte readByte(long position) {
    return Objects.requireNonNull(buffer).getByte((int) position);
  }
}
