package io.skyline.io.internal.parquet.page;

import static io.skyline.io.internal.parquet.file.ParquetProblem.require;

import io.skyline.io.internal.value.EightBytes;
import java.nio.ByteBuffer;

/**
 * Expands Snappy data. Pages of numbers alternate at random between literals and copies of a few
 * bytes, and a library's decoder mispredicts most of them. Here the input lies in the same array as
 * the output, behind it, so both kinds are one move of 16 bytes. Not thread-safe.
 *
 * <pre>
 * low bits of the tag   element   length               distance back
 * 0                     literal   tag / 4 + 1          -
 * 1                     copy      tag / 4 % 8 + 4      tag / 32, then 1 byte
 * 2                     copy      tag / 4 + 1          2 bytes
 * 3                     copy      tag / 4 + 1          4 bytes
 * </pre>
 */
final class Snappy {
  /** A move may run this far past the output, and past the input. */
  private static final int MOVE_BYTES = 2 * Long.BYTES;

  /**
   * A literal with a longer length has that length, less 1, in as many bytes as it exceeds this.
   */
  private static final int LONGEST_IN_TAG = 60;

  /** Short loops that are called often get compiled early in a new JVM. */
  private static final int STEP_BYTES = 2048;

  /**
   * By tag: its bits of the distance, the length from bit 16 on, and the sign if no move will do.
   */
  private static final int[] TAGS = describeTags();

  private byte[] bytes = new byte[0];
  private int in;
  private int out;

  /** Returns an array that starts with the {@code size} bytes, until the next call. */
  byte[] expand(ByteBuffer packed, int size) {
    require(
        PageBytes.unsignedVarint(packed) == size && size >= 0,
        "a page does not have the size it states");
    long end = (long) size + MOVE_BYTES + packed.remaining();
    bytes = PageMemory.atLeast(bytes, (int) Math.min(Integer.MAX_VALUE, end + 2 * MOVE_BYTES));
    in = size + MOVE_BYTES;
    out = 0;
    packed.get(bytes, in, packed.remaining());
    while (in < end && out < size) {
      if (!moveShortElements((int) Math.min(end, in + STEP_BYTES), size)) {
        copyElement(size);
      }
    }
    requireValid(in == end && out == size);
    return bytes;
  }

  /** Returns false if it stopped at an element that is long, overlaps itself or is not valid. */
  private boolean moveShortElements(int inEnd, int outEnd) {
    byte[] all = bytes;
    int from = in;
    int to = out;
    while (from < inEnd && to < outEnd) {
      int word = (int) EightBytes.at(all, from);
      int tag = word & 0xFF;
      int kind = tag & 3;
      int known = TAGS[tag];
      int length = (known >>> 16) & 0xFF;
      int distance = ((word >>> 8) & ((1 << (Byte.SIZE * kind)) - 1)) | (known & 0xFFFF);
      int ifLiteral = (kind - 1) >> 31;
      int source = (ifLiteral & (from + 1)) | (~ifLiteral & (to - distance));
      if ((known | source | (~ifLiteral & (distance - length))) < 0) {
        break;
      }
      long second = EightBytes.at(all, source + Long.BYTES);
      EightBytes.put(all, to, EightBytes.at(all, source));
      EightBytes.put(all, to + Long.BYTES, second);
      to += length;
      from += 1 + kind + (ifLiteral & ((tag >>> 2) + 1));
    }
    in = from;
    out = to;
    return from >= inEnd || to >= outEnd;
  }

  private void copyElement(int size) {
    int tag = Byte.toUnsignedInt(bytes[in++]);
    int kind = tag & 3;
    long length = lengthIn(tag);
    if (kind == 0) {
      length = length > LONGEST_IN_TAG ? take((int) length - LONGEST_IN_TAG) + 1 : length;
      requireValid(length <= Math.min(size - out, bytes.length - in));
      System.arraycopy(bytes, in, bytes, out, (int) length);
      in += (int) length;
      out += (int) length;
      return;
    }
    long distance = take(kind == 3 ? Integer.BYTES : kind) | (TAGS[tag] & 0xFFFF);
    requireValid(distance > 0 && distance <= out && length <= size - out);
    // A copy that overlaps itself repeats its first bytes, so each step can take twice as many.
    int source = out - (int) distance;
    for (int end = out + (int) length; out < end; ) {
      int count = Math.min(end - out, out - source);
      System.arraycopy(bytes, source, bytes, out, count);
      out += count;
    }
  }

  private long take(int count) {
    long value = EightBytes.at(bytes, in) & ((1L << (Byte.SIZE * count)) - 1);
    in += count;
    return value;
  }

  private static int lengthIn(int tag) {
    return (tag & 3) == 1 ? tag / 4 % 8 + 4 : tag / 4 + 1;
  }

  private static int[] describeTags() {
    int[] tags = new int[256];
    for (int tag = 0; tag < tags.length; tag++) {
      boolean fitsMove = (tag & 3) != 3 && lengthIn(tag) <= MOVE_BYTES;
      tags[tag] =
          ((tag & 3) == 1 ? (tag / 32) << 8 : 0)
              | (lengthIn(tag) << 16)
              | (fitsMove ? 0 : Integer.MIN_VALUE);
    }
    return tags;
  }

  private static void requireValid(boolean isValid) {
    require(isValid, "a page is not valid SNAPPY");
  }
}
