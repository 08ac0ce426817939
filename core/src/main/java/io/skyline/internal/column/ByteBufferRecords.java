package io.skyline.internal.column;

import io.skyline.RecordLayout;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Records in a {@link ByteBuffer}. Handles compile to one load for heap, direct and read-only
 * buffers alike, where the buffer's own getters would be virtual calls.
 */
public final class ByteBufferRecords extends Records {
  private static final VarHandle LONGS = view(long[].class);
  private static final VarHandle INTS = view(int[].class);
  private static final VarHandle SHORTS = view(short[].class);

  private ByteBuffer buffer = ByteBuffer.allocate(0);

  public ByteBufferRecords(RecordLayout layout) {
    super(layout);
  }

  private static VarHandle view(Class<?> arrayType) {
    return MethodHandles.byteBufferViewVarHandle(arrayType, ByteOrder.nativeOrder());
  }

  public void wrap(ByteBuffer source, int offset, int stride, int rows) {
    empty();
    point(source.limit(), offset, stride, rows, source.order());
    buffer = source;
  }

  @Override
  protected void beginReads(long from, long to) {
    requireStillThere(to <= buffer.limit());
  }

  @Override
  protected long readLong(long position) {
    return (long) LONGS.get(buffer, (int) position);
  }

  @Override
  protected int readInt(long position) {
    return (int) INTS.get(buffer, (int) position);
  }

  @Override
  protected short readShort(long position) {
    return (short) SHORTS.get(buffer, (int) position);
  }

  @Override
  protected byte readByte(long position) {
    return buffer.get((int) position);
  }
}
