package io.skyline.offheap.internal.index;

import static io.skyline.internal.sort.Pairs.ENTRY_WORDS;

import io.skyline.Memory;
import io.skyline.ProgressListener;
import io.skyline.offheap.internal.block.BlockFile;
import io.skyline.offheap.internal.block.FileOrigin;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The stored indexes of a dataset. Thread-safe. The directory of their file is:
 *
 * <pre>
 *   fingerprint of the dataset 8, rows 8
 *   per index:  position of the column 8, offset of the entries 8
 * </pre>
 */
public final class IndexFile implements AutoCloseable {
  /** The indexes of a dataset that has none. */
  public static final IndexFile NONE = new IndexFile(null, Map.of());

  private static final int PAIR_BYTES = 2 * Long.BYTES;

  private final @Nullable BlockFile file;
  private final Map<Integer, Memory> indexes;

  private IndexFile(@Nullable BlockFile file, Map<Integer, Memory> indexes) {
    this.file = file;
    this.indexes = indexes;
  }

  /** Opens the indexes beside a dataset, and refuses those that were built from other data. */
  public static IndexFile open(Path dataset, long fingerprint, long rowCount) {
    FileOrigin origin = FileOrigin.indexOf(dataset);
    if (!Files.exists(origin.path())) {
      return NONE;
    }
    BlockFile file = BlockFile.open(origin);
    try {
      return new IndexFile(file, readDirectory(file, fingerprint, rowCount));
    } catch (RuntimeException failure) {
      file.close();
      throw failure;
    }
  }

  static byte[] directory(long fingerprint, long rowCount, Map<Integer, Long> offsets) {
    ByteBuffer bytes = ByteBuffer.allocate((1 + offsets.size()) * PAIR_BYTES);
    bytes.order(ByteOrder.LITTLE_ENDIAN).putLong(fingerprint).putLong(rowCount);
    offsets.forEach((position, offset) -> bytes.putLong(position).putLong(offset));
    return bytes.array();
  }

  private static Map<Integer, Memory> readDirectory(
      BlockFile file, long fingerprint, long rowCount) {
    ByteBuffer bytes = file.directory();
    if (!bytes.hasRemaining() || bytes.remaining() % PAIR_BYTES != 0) {
      throw file.origin().corrupt("its directory is malformed");
    }
    if (bytes.getLong() != fingerprint || bytes.getLong() != rowCount) {
      throw file.origin().stale();
    }
    Map<Integer, Memory> indexes = new HashMap<>();
    while (bytes.hasRemaining()) {
      long position = bytes.getLong();
      MappedIndex index = new MappedIndex(file, bytes.getLong(), rowCount * ENTRY_WORDS);
      file.requireSection(index.offset(), index.words() * Long.BYTES);
      if (position != (int) position || indexes.put((int) position, index) != null) {
        throw file.origin().corrupt("its directory names impossible columns");
      }
    }
    return Map.copyOf(indexes);
  }

  /** Returns the index of the column at a position, or null if it has none. */
  public @Nullable Memory index(int position) {
    return indexes.get(position);
  }

  /** Checks every byte. */
  public void verify(ProgressListener progress) {
    if (file != null) {
      file.verifyAll("verify indexes", progress);
    }
  }

  @Override
  public void close() {
    if (file != null) {
      file.close();
    }
  }

  Set<Integer> positions() {
    return indexes.keySet();
  }
}
