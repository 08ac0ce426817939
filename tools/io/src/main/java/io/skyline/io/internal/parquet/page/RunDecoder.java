package io.skyline.io.internal.parquet.page;

import static io.skyline.io.internal.parquet.file.ParquetProblem.require;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The {@code RLE} encoding: runs of one number, between runs of bit-packed numbers. */
final class RunDecoder implements Decoder {
  private static final int PACKED_GROUP = 8;

  private final ByteBuffer data;
  private final int width;
  private @Nullable ByteBuffer packed;
  private long repeated;
  private long length;
  private long used;

  RunDecoder(ByteBuffer data, int width) {
    require(width >= 0 && width <= Integer.SIZE, "a page has an impossible bit width");
    this.data = data;
    this.width = width;
  }

  @Override
  public void read(long[] target, int count) {
    for (int done = 0; done < count; ) {
      if (used == length) {
        startRun();
      }
      int part = (int) Math.min(count - done, length - used);
      ByteBuffer bits = packed;
      if (bits == null) {
        Arrays.fill(target, done, done + part, repeated);
      } else {
        for (int i = 0; i < part; i++) {
          target[done + i] = PageBytes.unpack(bits, used + i, width);
        }
      }
      used += part;
      done += part;
    }
  }

  private void startRun() {
    long header = PageBytes.unsignedVarint(data);
    long size = header >>> 1;
    require(size <= Integer.MAX_VALUE, "a page has an impossible run");
    used = 0;
    if ((header & 1) == 0) {
      length = size;
      packed = null;
      repeated = PageBytes.unpack(PageBytes.take(data, (width + 7) / Byte.SIZE), 0, width);
    } else {
      length = size * PACKED_GROUP;
      // Some writers leave out the padding of a page's last run.
      packed = PageBytes.take(data, Math.min(size * width, data.remaining()));
    }
  }
}
