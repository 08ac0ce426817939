package io.skyline.offheap;

import io.skyline.ProgressListener;
import io.skyline.Table;
import io.skyline.offheap.internal.block.BlockWriter;
import io.skyline.offheap.internal.dataset.GroupWriter;
import io.skyline.offheap.internal.file.FileKind;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Writes a {@link Dataset} from batches of rows, in about 10 MiB of memory however many there are.
 *
 * <pre>{@code
 * try (DatasetWriter writer = DatasetWriter.create(Path.of("offers.sky"))) {
 *   for (Table batch : batches) {
 *     writer.append(batch);
 *   }
 *   writer.commit();
 * }
 * }</pre>
 *
 * <p>The file appears whole at {@link #commit}; until then, whatever was at the path is untouched.
 * Text is stored as UTF-8, so an unpaired surrogate becomes {@code ?}. A failed write throws {@link
 * io.skyline.SkylineException}, after which the writer can only be closed. It needs no JVM flags.
 *
 * <p>Not thread-safe.
 */
public final class DatasetWriter implements AutoCloseable {
  private final BlockWriter blocks;
  private @Nullable GroupWriter groups;
  private boolean writable = true;

  private DatasetWriter(BlockWriter blocks) {
    this.blocks = blocks;
  }

  /**
   * Starts a dataset. Its columns are those of the first batch, which may have no rows.
   *
   * @throws io.skyline.SkylineException if the path cannot be written, or has another writer
   */
  public static DatasetWriter create(Path path) {
    return new DatasetWriter(BlockWriter.create(path, FileKind.DATASET));
  }

  /** Writes a whole table as a dataset. */
  public static void write(Table table, Path path) {
    try (DatasetWriter writer = create(path)) {
      writer.append(table);
      writer.commit();
    }
  }

  /** Adds the rows of a batch, as {@link #append(Table, ProgressListener)} does. */
  public void append(Table batch) {
    append(batch, ProgressListener.NONE);
  }

  /**
   * Adds the rows of a batch, which the caller may reuse afterwards. Progress is in its rows.
   *
   * @throws IllegalArgumentException if its names or types differ from those of the first batch
   */
  public void append(Table batch, ProgressListener progress) {
    requireWritable();
    GroupWriter target = groups == null ? new GroupWriter(blocks, batch.columns()) : groups;
    groups = target;
    target.requireSameColumns(batch.columns());
    // Should this fail halfway, a commit must not publish half a batch.
    writable = false;
    target.append(batch, progress);
    writable = true;
  }

  /**
   * Syncs the file and puts it in place.
   *
   * @throws IllegalStateException if no batch was appended
   */
  public void commit() {
    requireWritable();
    if (groups == null) {
      throw new IllegalStateException("The dataset has no columns yet. Append a batch first.");
    }
    writable = false;
    blocks.commit(groups.finish().toBytes());
  }

  /** Releases the writer, and discards its rows unless they were committed. */
  @Override
  public void close() {
    writable = false;
    blocks.close();
  }

  private void requireWritable() {
    if (!writable) {
      throw new IllegalStateException("The writer is committed or closed, or a write has failed.");
    }
  }
}
