package io.skyline.io.internal.npy;

import io.skyline.io.internal.typed.ComputedTexts;
import java.util.Objects;

/** The elements of one column, which lie {@code stride} bytes apart from {@code start} on. */
record Elements(MappedFile file, Dtype dtype, long start, long stride, long count) {
  /** Returns the bits of an element, with the sign extended unless it is unsigned. */
  long integer(long row) {
    long value = file.integer(position(row), dtype.bytes(), dtype.isBigEndian());
    return dtype.kind() == 'u' ? value & (-1L >>> (Long.SIZE - dtype.bytes() * Byte.SIZE)) : value;
  }

  /** Copies elements that are little-endian and 8 bytes wide. */
  void words(long firstRow, long[] target, int rows) {
    file.words(
        start + Objects.checkFromIndexSize(firstRow, rows, count) * stride, stride, target, rows);
  }

  /** Returns a string of bytes or of UTF-32, without the zeros that pad it. */
  String string(long row) {
    long position = position(row);
    int unit = dtype.kind() == 'U' ? Integer.BYTES : 1;
    int length = dtype.bytes();
    while (length > 0 && file.integer(position + length - unit, unit, false) == 0) {
      length -= unit;
    }
    if (unit == 1) {
      return ComputedTexts.ofBytes(file.bytes(position, length));
    }
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < length; at += unit) {
      int character = (int) file.integer(position + at, unit, dtype.isBigEndian());
      text.appendCodePoint(Character.isValidCodePoint(character) ? character : '\uFFFD');
    }
    return text.toString();
  }

  private long position(long row) {
    return start + Objects.checkIndex(row, count) * stride;
  }
}
