package io.skyline.offheap;

import io.skyline.Column;
import io.skyline.ProgressListener;
import io.skyline.Table;
import io.skyline.offheap.internal.block.BlockFile;
import io.skyline.offheap.internal.block.FileOrigin;
import io.skyline.offheap.internal.dataset.DatasetColumns;
import io.skyline.offheap.internal.dataset.DatasetDirectory;
import io.skyline.offheap.internal.index.IndexFile;
import java.nio.file.Path;
import java.util.List;

/**
 * A table in a memory-mapped {@code .sky} file, with the indexes stored beside it. {@link
 * DatasetWriter} makes the file and {@link IndexBuilder} the indexes.
 *
 * <pre>{@code
 * try (Dataset offers = Dataset.open(Path.of("offers.sky"))) {
 *   RowSet best = Skyline.of(offers, new Query().min("price").max("rating"));
 * }
 * }</pre>
 *
 * <p>Opening reads only the header and the directory. Every other block is checked against its
 * checksum when it is first read, so any read may throw {@link DatasetException}. The heap holds
 * one bit per KiB of file. It needs the {@linkplain OffHeap#jvmFlags JVM flags}.
 *
 * <p>Thread-safe: any number of threads may query it. After {@link #close}, reads throw {@link
 * IllegalStateException}, even those of a query that is under way.
 */
public final class Dataset implements Table, AutoCloseable {
  private final BlockFile file;
  private final DatasetDirectory directory;
  private final IndexFile indexes;
  private final List<Column> columns;

  private Dataset(BlockFile file, DatasetDirectory directory, IndexFile indexes) {
    this.file = file;
    this.directory = directory;
    this.indexes = indexes;
    this.columns = DatasetColumns.of(file, directory, indexes::index);
  }

  /**
   * Opens a dataset, and its {@linkplain #indexPath index file} if there is one.
   *
   * @throws DatasetException if either cannot be used, or the indexes belong to other data
   */
  public static Dataset open(Path path) {
    return open(path, true);
  }

  /**
   * Opens a dataset and ignores any index file.
   *
   * @throws DatasetException if it cannot be used
   */
  public static Dataset openWithoutIndexes(Path path) {
    return open(path, false);
  }

  private static Dataset open(Path path, boolean withIndexes) {
    BlockFile file = BlockFile.open(FileOrigin.dataset(path));
    try {
      DatasetDirectory directory = DatasetDirectory.read(file);
      IndexFile indexes =
          withIndexes
              ? IndexFile.open(path, file.fingerprint(), directory.rowCount())
              : IndexFile.NONE;
      return new Dataset(file, directory, indexes);
    } catch (RuntimeException failure) {
      file.close();
      throw failure;
    }
  }

  /** Returns where a dataset's indexes are stored: its own path, with {@code .idx} added. */
  public static Path indexPath(Path dataset) {
    return FileOrigin.indexOf(dataset).path();
  }

  @Override
  public long rowCount() {
    return directory.rowCount();
  }

  /** Returns the columns. Those with a stored index have a non-null {@link Column#index}. */
  @Override
  public List<Column> columns() {
    return columns;
  }

  /** Returns the number of missing cells in the column at a position, without reading it. */
  public long missingCount(int position) {
    return directory.fields().get(position).missing();
  }

  /**
   * Checks every byte of the dataset and its indexes, as {@link #verify(ProgressListener)} does.
   */
  public void verify() {
    verify(ProgressListener.NONE);
  }

  /**
   * Checks every byte of the dataset and its indexes, even those checked before. Progress is in
   * bytes.
   *
   * @throws DatasetException at the first damage
   */
  public void verify(ProgressListener progress) {
    file.verifyAll("verify data", progress);
    indexes.verify(progress);
  }

  /** Releases the files. Closing twice does nothing. */
  @Override
  public void close() {
    file.close();
    indexes.close();
  }

  long fingerprint() {
    return file.fingerprint();
  }
}
