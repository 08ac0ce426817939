package io.skyline.io.internal.parquet.page;

import static io.skyline.io.internal.parquet.file.ParquetProblem.require;

import io.skyline.io.internal.value.EightBytes;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The primitives of Parquet's encodings, on little-endian buffers. */
final class PageBytes {
  private PageBytes() {}

  /** Returns the next {@code length} bytes as a buffer of their own, and moves past them. */
  static ByteBuffer take(ByteBuffer from, long length) {
    require(length >= 0 && length <= from.remaining(), "a page ends too soon");
    ByteBuffer part = from.slice(from.position(), (int) length).order(ByteOrder.LITTLE_ENDIAN);
    from.position(from.position() + (int) length);
    return part;
  }

  static void skip(ByteBuffer from, long length) {
    require(length >= 0 && length <= from.remaining(), "a page ends too soon");
    from.position(from.position() + (int) length);
  }

  /** Moves past byte strings that have their lengths before them. */
  static void skipStrings(ByteBuffer from, int count) {
    byte[] bytes = from.array();
    long start = (long) from.arrayOffset() + from.position();
    long end = start + from.remaining();
    long at = start;
    for (int i = 0; i < count && at <= end; i++) {
      at += Integer.BYTES + (EightBytes.at(bytes, (int) at) & 0xFFFFFFFFL);
    }
    skip(from, at - start);
  }

  static long unsignedVarint(ByteBuffer from) {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      require(shift < Long.SIZE, "a page has an overlong number");
      byte next = from.get();
      value |= (next & 0x7FL) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  static long signedVarint(ByteBuffer from) {
    long zigzag = unsignedVarint(from);
    return (zigzag >>> 1) ^ -(zigzag & 1);
  }

  /** Returns one of the numbers of {@code width} bits that are packed from the lowest bit on. */
  static long unpack(ByteBuffer packed, long index, int width) {
    long bit = index * width;
    int at = (int) (bit >>> 3);
    int skipped = (int) (bit & 7);
    if (width <= Long.SIZE - Byte.SIZE && at <= packed.limit() - Long.BYTES) {
      return (packed.getLong(at) >>> skipped) & ((1L << width) - 1);
    }
    long value = 0;
    for (int done = 0; done < width; done += Byte.SIZE - skipped, skipped = 0) {
      value |= ((packed.get(at++) & 0xFFL) >>> skipped) << done;
    }
    return width == Long.SIZE ? value : value & ((1L << width) - 1);
  }
}
