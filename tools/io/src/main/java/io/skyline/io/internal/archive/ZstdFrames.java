package io.skyline.io.internal.archive;

import io.skyline.io.internal.source.SourceContext;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;

/**
 * Passes on whole Zstandard frames (RFC 8878) whose window is within a limit, and drops skippable
 * ones. The Java decoder fails on those, and takes a frame that is cut in its magic for the end.
 *
 * <pre>
 * frame: magic | descriptor | window? | dictionary? | content size? | block... | checksum?
 * block: 3 bytes with size (21 bits), type (2) and "is last" (1) | content
 * </pre>
 */
final class ZstdFrames extends InputStream {
  private static final long MAGIC = 0xFD2FB528L;
  private static final long SKIPPABLE_MAGIC = 0x184D2A50L;
  private static final int SINGLE_SEGMENT = 0x20;
  private static final int HAS_CHECKSUM = 0x04;
  private static final int[] DICTIONARY_BYTES = {0, 1, 2, 4};
  private static final int LONGEST_HEADER = 18;
  private static final int BLOCK_HEADER_BYTES = 3;
  private static final int REPEATED_BYTE_BLOCK = 1;

  private final InputStream packed;
  private final int mostWindowBytes;
  private final SourceContext context;
  private boolean isInFrame;
  private int checksumBytes;

  /** What remains to pass on: first a header that was read to be checked, then some content. */
  private final byte[] header = new byte[LONGEST_HEADER];

  private int headerFrom;
  private int headerTo;
  private int contentLeft;

  ZstdFrames(InputStream packed, int mostWindowBytes, SourceContext context) {
    this.packed = packed;
    this.mostWindowBytes = mostWindowBytes;
    this.context = context;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] target, int at, int wanted) throws IOException {
    while (headerFrom == headerTo && contentLeft == 0) {
      headerFrom = 0;
      headerTo = 0;
      if (isInFrame) {
        startBlock();
      } else if (!startFrame()) {
        return -1;
      }
    }
    if (headerFrom < headerTo) {
      int count = Math.min(wanted, headerTo - headerFrom);
      System.arraycopy(header, headerFrom, target, at, count);
      headerFrom += count;
      return count;
    }
    int count = packed.read(target, at, Math.min(wanted, contentLeft));
    if (count < 0) {
      throw new EOFException();
    }
    contentLeft -= count;
    return count;
  }

  /** Returns false at the end of the data. */
  private boolean startFrame() throws IOException {
    int first = packed.read();
    if (first < 0) {
      return false;
    }
    header[headerTo++] = (byte) first;
    long magic = first | (take(Integer.BYTES - 1) << Byte.SIZE);
    if ((magic & ~0xFL) == SKIPPABLE_MAGIC) {
      packed.skipNBytes(take(Integer.BYTES));
      headerTo = 0;
    } else if (magic != MAGIC) {
      throw new IOException("no frame");
    } else if (Long.compareUnsigned(takeFrameHeader(), mostWindowBytes) > 0) {
      throw Compression.windowTooLarge(mostWindowBytes, context);
    }
    return true;
  }

  /** Returns the size of the window. */
  private long takeFrameHeader() throws IOException {
    int descriptor = (int) take(1);
    isInFrame = true;
    checksumBytes = (descriptor & HAS_CHECKSUM) == 0 ? 0 : Integer.BYTES;
    boolean isOneSegment = (descriptor & SINGLE_SEGMENT) != 0;
    int window = isOneSegment ? 0 : (int) take(1);
    if (take(DICTIONARY_BYTES[descriptor & 3]) != 0) {
      throw context.error("it was compressed with a dictionary. Unpack it first, with zstd -D.");
    }
    int sizeFlag = descriptor >> 6;
    long contentSize = take(sizeFlag == 0 && !isOneSegment ? 0 : 1 << sizeFlag);
    // The five high bits give a power of two, and the three low ones add eighths of it.
    long power = 1024L << (window >> 3);
    return isOneSegment ? contentSize : power + power / 8 * (window & 7);
  }

  private void startBlock() throws IOException {
    int block = (int) take(BLOCK_HEADER_BYTES);
    isInFrame = (block & 1) == 0;
    contentLeft = ((block >> 1) & 3) == REPEATED_BYTE_BLOCK ? 1 : block >> 3;
    contentLeft += isInFrame ? 0 : checksumBytes;
  }

  /** Adds a little-endian number to the header, and returns it. */
  private long take(int bytes) throws IOException {
    if (packed.readNBytes(header, headerTo, bytes) < bytes) {
      throw new EOFException();
    }
    long value = 0;
    for (int i = 0; i < bytes; i++) {
      value |= Byte.toUnsignedLong(header[headerTo++]) << (i * Byte.SIZE);
    }
    return value;
  }
}
