package io.skyline.offheap.internal.block;

import io.skyline.ProgressListener;
import io.skyline.offheap.internal.file.LineCache;
import io.skyline.offheap.internal.memory.NativeMapping;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.util.function.LongUnaryOperator;

/**
 * A mapped file that hands out only bytes it has checked. A block is checked when first read, and
 * remembered. Offsets are in bytes from the start of the file. Thread-safe.
 *
 * <p>The JVM reports a read past the end of a truncated mapping as an {@link InternalError}. Every
 * read here turns that into the error for a truncated file.
 */
public final class BlockFile implements AutoCloseable {
  private static final long BLOCKS_PER_REPORT = 1 << 14;
  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

  /**
   * A reader that has touched so many scattered blocks will want their neighbours, which come
   * cheaper together.
   */
  private static final int MOST_SINGLE_CHECKS = 1 << 16;

  /**
   * Once the checks with neighbours number one for this many blocks of the file, the reader will
   * want most of it, and longer runs are read faster.
   */
  private static final int BLOCKS_PER_SPARSE_CHECK = 64;

  private static final int LONG_RUN_BLOCKS = 64;

  private final FileOrigin origin;
  private final BlockFileHeader header;
  private final NativeMapping mapping;
  private final LineCache lines = new LineCache(this::readLine);

  /** One bit per block. Threads race on it freely: a lost bit only costs a second check. */
  private final long[] checked;

  /** Checks for single cells. Threads race on it too: a lost count only delays a switch. */
  private int scatteredChecks;

  private BlockFile(FileOrigin origin, BlockFileHeader header, NativeMapping mapping) {
    this.origin = origin;
    this.header = header;
    this.mapping = mapping;
    this.checked = new long[Math.toIntExact(header.blockCount() / Long.SIZE + 1)];
  }

  /** Maps a file, having checked its header, its length and its last word. */
  public static BlockFile open(FileOrigin origin) {
    if (Files.exists(origin.path()) && !Files.isRegularFile(origin.path())) {
      throw origin.foreign();
    }
    try {
      // It names the cause of a failure better than opening does.
      origin.path().getFileSystem().provider().checkAccess(origin.path(), AccessMode.READ);
      RandomAccessFile file = new RandomAccessFile(origin.path().toFile(), "r");
      try {
        return map(origin, file);
      } catch (IOException | RuntimeException failure) {
        file.close();
        throw failure;
      }
    } catch (IOException failure) {
      throw origin.unreadable(failure);
    }
  }

  private static BlockFile map(FileOrigin origin, RandomAccessFile file) throws IOException {
    BlockFileHeader header = BlockFileHeader.read(file.getChannel(), origin);
    ByteBuffer last = ByteBuffer.allocate(Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    file.getChannel().read(last, header.fileLength() - Long.BYTES);
    if (last.getLong(0) != header.fingerprint()) {
      throw origin.corrupt("its end does not match its header");
    }
    return new BlockFile(
        origin, header, NativeMapping.of(file, header.fileLength(), header.fingerprint()));
  }

  public FileOrigin origin() {
    return origin;
  }

  /** Returns a hash of the whole body. */
  public long fingerprint() {
    return header.fingerprint();
  }

  /** Returns the directory, which says what is where in the body. */
  public ByteBuffer directory() {
    byte[] bytes = bytes(header.directoryOffset(), header.directoryLength());
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Throws unless a range, which the file itself named, starts a block and is within the body. */
  public void requireSection(long offset, long length) {
    if (offset % ChecksumBlocks.BYTES != 0 || !header.holds(offset, length)) {
      throw origin.corrupt("its directory points outside its body");
    }
  }

  /** Returns an aligned word within a section. */
  public long word(long offset) {
    requireOpen();
    return lines.word(offset);
  }

  /** Copies {@code count} words within a section to {@code target}, from {@code at} on. */
  public void read(long offset, long[] target, int at, int count) {
    try {
      check(offset, (long) count * Long.BYTES);
      mapping.read(offset, target, at, count);
      confirm();
    } catch (InternalError fault) {
      throw lost();
    }
  }

  /** Copies the aligned word at the offset of each of {@code count} items to {@code target}. */
  public void gather(long[] items, LongUnaryOperator offsetOf, long[] target, int count) {
    try {
      for (int i = 0; i < count; i++) {
        long offset = offsetOf.applyAsLong(items[i]);
        checkBlockAt(offset);
        target[i] = offset;
      }
      mapping.replaceOffsetsWithWords(target, count);
      confirm();
    } catch (InternalError fault) {
      throw lost();
    }
  }

  /** Returns a range of bytes that the file itself named. */
  public byte[] bytes(long offset, long length) {
    if (!header.holds(offset, length) || length > LONGEST_ARRAY) {
      throw origin.corrupt("it points outside its body");
    }
    requireOpen();
    byte[] bytes = new byte[(int) length];
    if (length <= LineCache.LINE_BYTES) {
      lines.read(offset, bytes);
      return bytes;
    }
    try {
      check(offset, length);
      mapping.read(offset, bytes, bytes.length);
      confirm();
      return bytes;
    } catch (InternalError fault) {
      throw lost();
    }
  }

  /** Checks every block afresh, and the fingerprint. */
  public void verifyAll(String phase, ProgressListener progress) {
    long fingerprint = ChecksumBlocks.FINGERPRINT_START;
    for (long from = 1; from < header.blockCount(); from += BLOCKS_PER_REPORT) {
      long to = Math.min(header.blockCount(), from + BLOCKS_PER_REPORT);
      fingerprint = verify(from, to, fingerprint);
      progress.update(phase, to << ChecksumBlocks.SHIFT, header.bodyEnd());
    }
    if (ChecksumBlocks.seal(fingerprint) != header.fingerprint()) {
      throw origin.corrupt("its checksums do not match its fingerprint");
    }
  }

  @Override
  public void close() {
    mapping.close();
  }

  /** A line lies within one block. */
  private void readLine(long offset, byte[] line) {
    try {
      checkBlockAt(offset);
      mapping.read(offset, line, LineCache.LINE_BYTES);
      confirm();
    } catch (InternalError fault) {
      throw lost();
    }
  }

  private void requireOpen() {
    if (mapping.isClosed()) {
      throw lost();
    }
  }

  private long verify(long from, long to, long fingerprintBefore) {
    long fingerprint = fingerprintBefore;
    try {
      for (long block = from; block < to; block += BlockChecker.MOST_BLOCKS) {
        int count = (int) Math.min(BlockChecker.MOST_BLOCKS, to - block);
        BlockChecker checker = checkBlocks(block, count);
        for (int i = 0; i < count; i++) {
          fingerprint = ChecksumBlocks.fold(fingerprint, checker.checksum(i));
        }
      }
      confirm();
    } catch (InternalError fault) {
      throw lost();
    }
    return fingerprint;
  }

  private void checkBlockAt(long offset) {
    long block = offset >>> ChecksumBlocks.SHIFT;
    if (isChecked(block)) {
      return;
    }
    int earlier = scatteredChecks++;
    if (earlier < MOST_SINGLE_CHECKS) {
      checkBlocks(block, 1);
      return;
    }
    boolean isDense = earlier - MOST_SINGLE_CHECKS > header.blockCount() / BLOCKS_PER_SPARSE_CHECK;
    checkNeighbourhood(block, isDense ? LONG_RUN_BLOCKS : BlockChecker.MOST_BLOCKS);
    if (!isChecked(block)) {
      checkBlocks(block, 1);
    }
  }

  /** Checks the aligned run around a block. A damaged neighbour is no error until it is read. */
  private void checkNeighbourhood(long block, int width) {
    long end = Math.min(header.blockCount(), (block & -width) + width);
    for (long start = block & -width; start < end; start += BlockChecker.MOST_BLOCKS) {
      long first = Math.max(1, start);
      int count = (int) (Math.min(end, start + BlockChecker.MOST_BLOCKS) - first);
      markChecked(first, BlockChecker.current().countSound(mapping, header, first, count));
    }
  }

  private void check(long offset, long length) {
    long end = ChecksumBlocks.align(offset + length) >>> ChecksumBlocks.SHIFT;
    for (long block = offset >>> ChecksumBlocks.SHIFT; block < end; block++) {
      if (!isChecked(block)) {
        checkBlocks(block, (int) Math.min(BlockChecker.MOST_BLOCKS, end - block));
      }
    }
  }

  private boolean isChecked(long block) {
    return (checked[(int) (block >>> 6)] & (1L << block)) != 0;
  }

  private BlockChecker checkBlocks(long first, int count) {
    BlockChecker checker = BlockChecker.current();
    int sound = checker.countSound(mapping, header, first, count);
    if (sound < count) {
      confirm();
      long block = first + sound;
      checked[(int) (block >>> 6)] &= ~(1L << block);
      throw origin.corrupt(
          "the block at byte " + (block << ChecksumBlocks.SHIFT) + " fails its checksum");
    }
    markChecked(first, count);
    return checker;
  }

  private void markChecked(long first, int count) {
    for (long block = first; block < first + count; block++) {
      checked[(int) (block >>> 6)] |= 1L << block;
    }
  }

  private void confirm() {
    if (!mapping.isIntact()) {
      throw lost();
    }
  }

  private RuntimeException lost() {
    return mapping.isClosed()
        ? new IllegalStateException("The dataset is closed.")
        : origin.truncated("it was cut short or overwritten while it was open");
  }
}
