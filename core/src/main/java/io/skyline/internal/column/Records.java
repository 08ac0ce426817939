package io.skyline.internal.column;

import io.skyline.Column;
import io.skyline.RecordLayout;
import java.nio.ByteOrder;
import java.util.List;

/** Equally spaced records in some kind of buffer. A subclass says how to read that kind. */
public abstract class Records {
  private final List<Column> columns;

  /** Up to the end of the last field: the final record may lack its padding. */
  private final int usedBytes;

  private long offset;
  private int stride;
  private long count;
  private long end;
  private boolean swapped;

  protected Records(RecordLayout layout) {
    columns = layout.fields().stream().<Column>map(field -> new FieldColumn(field, this)).toList();
    usedBytes =
        layout.fields().stream().mapToInt(field -> field.offset() + field.bytes()).max().orElse(0);
  }

  public final List<Column> columns() {
    return columns;
  }

  public final long count() {
    return count;
  }

  /** Leaves no records, so that a refused wrap never shows the last request's. */
  protected final void empty() {
    count = 0;
    end = 0;
  }

  /** Checks that the records end within the limit, and points the columns at them. */
  protected final void point(long limit, long first, int step, long records, ByteOrder order) {
    end = Extent.check(limit, first, step, records, usedBytes);
    offset = first;
    stride = step;
    count = records;
    swapped = !order.equals(ByteOrder.nativeOrder());
  }

  /** Precedes a batch of reads. Throws unless the buffer still holds the bytes in this range. */
  protected abstract void beginReads(long from, long to);

  /** Follows every batch that began. */
  protected void endReads() {}

  /** Reads in the processor's byte order, as the other widths do. */
  protected abstract long readLong(long position);

  protected abstract int readInt(long position);

  protected abstract short readShort(long position);

  protected abstract byte readByte(long position);

  /** Throws if the buffer was cut short or pointed elsewhere since it was wrapped. */
  protected static void requireStillThere(boolean there) {
    if (!there) {
      throw new IllegalStateException("The buffer no longer holds the records. Wrap it again.");
    }
  }

  final void begin() {
    beginReads(offset, end);
  }

  final long offset() {
    return offset;
  }

  final int stride() {
    return stride;
  }

  final boolean isSwapped() {
    return swapped;
  }
}
