package io.skyline.io.internal.parquet.page;

import static io.skyline.io.internal.parquet.file.ParquetProblem.require;

import io.skyline.io.internal.value.EightBytes;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** The {@code RLE} encoding: runs of one number, between runs of bit-packed numbers. */
final class RunDecoder implements Decoder {
  private static final int PACKED_GROUP = 8;

  private final ByteBuffer data;
  private final int width;
  private boolean isPacked;
  private long repeated;

  /** The numbers left in the run, and for a packed one the bit of the array at which they start. */
  private long left;

  private long bit;

  RunDecoder(ByteBuffer data, int width) {
    require(width >= 0 && width <= Integer.SIZE, "a page has an impossible bit width");
    this.data = data;
    this.width = width;
  }

  @Override
  public void read(long[] target, int count) {
    for (int done = 0; done < count; ) {
      int part = nextPart(count - done);
      if (isPacked) {
        unpack(target, done, part);
      } else {
        Arrays.fill(target, done, done + part, repeated);
      }
      pass(part);
      done += part;
    }
  }

  @Override
  public void skip(long[] scratch, int count) {
    for (int rest = count; rest > 0; ) {
      int part = nextPart(rest);
      pass(part);
      rest -= part;
    }
  }

  /** Passes over the next {@code count} if they are one run of this number. */
  boolean skipIfAll(long number, int count) {
    boolean areAll = nextPart(count) == count && !isPacked && repeated == number;
    if (areAll) {
      pass(count);
    }
    return areAll;
  }

  private int nextPart(int most) {
    while (left == 0) {
      startRun();
    }
    return (int) Math.min(most, left);
  }

  private void pass(int count) {
    left -= count;
    bit += (long) count * width;
  }

  private void unpack(long[] target, int at, int count) {
    byte[] bytes = data.array();
    long mask = (1L << width) - 1;
    long next = bit;
    for (int i = at; i < at + count; i++, next += width) {
      target[i] = (EightBytes.at(bytes, (int) (next >>> 3)) >>> (next & 7)) & mask;
    }
  }

  private void startRun() {
    long header = PageBytes.unsignedVarint(data);
    long size = header >>> 1;
    require(size <= Integer.MAX_VALUE, "a page has an impossible run");
    isPacked = (header & 1) != 0;
    if (!isPacked) {
      left = size;
      repeated = PageBytes.unpack(PageBytes.take(data, (width + 7) / Byte.SIZE), 0, width);
      return;
    }
    // Some writers leave out the padding of a page's last run.
    int length = (int) Math.min(size * width, data.remaining());
    left = width == 0 ? size * PACKED_GROUP : (long) length * Byte.SIZE / width;
    bit = (long) (data.arrayOffset() + data.position()) * Byte.SIZE;
    data.position(data.position() + length);
  }
}
