package io.skyline.internal.column;

import io.skyline.ColumnType;
import io.skyline.RecordLayout;
import java.util.Objects;

/**
 * One field of packed records. Every row is checked against the count, because some buffers check
 * nothing. Loading and converting are separate loops, so that the common field needs only the
 * first.
 */
final class FieldColumn extends NamedColumn {
  private final Records records;
  private final int offset;
  private final int bytes;
  private final boolean isFloat;

  FieldColumn(RecordLayout.Field field, Records records) {
    super(field.name(), field.type());
    this.records = records;
    this.offset = field.offset();
    this.bytes = field.bytes();
    this.isFloat = field.type() == ColumnType.DOUBLE && bytes == Float.BYTES;
  }

  @Override
  public long cell(long row) {
    long position = first() + Objects.checkIndex(row, records.count()) * records.stride();
    records.begin();
    try {
      return convert(load(position));
    } finally {
      records.endReads();
    }
  }

  @Override
  public void read(long firstRow, long[] cells, int count) {
    Objects.checkFromIndexSize(firstRow, count, records.count());
    long stride = records.stride();
    long position = first() + firstRow * stride;
    records.begin();
    try {
      for (int i = 0; i < count; i++, position += stride) {
        cells[i] = load(position);
      }
    } finally {
      records.endReads();
    }
    convert(cells, count);
  }

  @Override
  public void gather(long[] rows, long[] cells, int count) {
    long first = first();
    long stride = records.stride();
    long rowCount = records.count();
    records.begin();
    try {
      for (int i = 0; i < count; i++) {
        cells[i] = load(first + Objects.checkIndex(rows[i], rowCount) * stride);
      }
    } finally {
      records.endReads();
    }
    convert(cells, count);
  }

  private long first() {
    return records.offset() + offset;
  }

  private long load(long position) {
    if (bytes == Long.BYTES) {
      return records.readLong(position);
    }
    if (bytes == Integer.BYTES) {
      return records.readInt(position);
    }
    return bytes == Short.BYTES ? records.readShort(position) : records.readByte(position);
  }

  private void convert(long[] cells, int count) {
    if (isFloat || records.isSwapped()) {
      for (int i = 0; i < count; i++) {
        cells[i] = convert(cells[i]);
      }
    }
  }

  private long convert(long loaded) {
    long bits =
        records.isSwapped() ? Long.reverseBytes(loaded) >> (Long.SIZE - Byte.SIZE * bytes) : loaded;
    return isFloat ? Double.doubleToRawLongBits(Float.intBitsToFloat((int) bits)) : bits;
  }
}
