package io.skyline.io.internal.npy;

import io.skyline.io.internal.typed.ComputedTexts;
import io.skyline.offheap.internal.file.BufferMapping;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Objects;

/** The elements of one column, which lie {@code stride} bytes apart from {@code start} on. */
record Elements(BufferMapping file, Dtype dtype, long start, long stride, long count) {
  /** Returns the bits of an element, with the sign extended unless it is unsigned. */
  long integer(long row) {
    return decode(file.integer(position(row), dtype.bytes()));
  }

  /** Copies what {@link #integer} returns for consecutive rows. */
  void integers(long firstRow, long[] target, int rows) {
    long first = start + Objects.checkFromIndexSize(firstRow, rows, count) * stride;
    file.integers(first, stride, dtype.bytes(), target, rows);
    decodeAll(target, rows);
  }

  /** Copies what {@link #integer} returns for the first {@code size} of these rows. */
  void gather(long[] rows, long[] target, int size) {
    for (int i = 0; i < size; i++) {
      target[i] = position(rows[i]);
    }
    file.replaceOffsetsWithIntegers(target, dtype.bytes(), size);
    decodeAll(target, size);
  }

  /** Returns a string of bytes or of UTF-32, without the zeros that pad it. */
  String string(long row) {
    byte[] bytes = file.bytes(position(row), dtype.bytes());
    int length = bytes.length;
    while (length > 0 && bytes[length - 1] == 0) {
      length--;
    }
    if (dtype.kind() == 'S') {
      return ComputedTexts.ofBytes(Arrays.copyOf(bytes, length));
    }
    ByteBuffer units =
        ByteBuffer.wrap(bytes)
            .order(dtype.isBigEndian() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    StringBuilder text = new StringBuilder();
    while (units.position() < length) {
      int character = units.getInt();
      text.appendCodePoint(Character.isValidCodePoint(character) ? character : '\uFFFD');
    }
    return text.toString();
  }

  private void decodeAll(long[] elements, int size) {
    if (dtype.isBigEndian() || dtype.kind() == 'u') {
      for (int i = 0; i < size; i++) {
        elements[i] = decode(elements[i]);
      }
    }
  }

  /** Corrects an element that was read as a signed little-endian integer. */
  private long decode(long read) {
    int unusedBits = Long.SIZE - dtype.bytes() * Byte.SIZE;
    long value = dtype.isBigEndian() ? Long.reverseBytes(read) >> unusedBits : read;
    return dtype.kind() == 'u' ? value & (-1L >>> unusedBits) : value;
  }

  private long position(long row) {
    return start + Objects.checkIndex(row, count) * stride;
  }
}
