package io.skyline.offheap;

import io.skyline.Allocator;
import io.skyline.Cancellation;
import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.InvalidQueryException;
import io.skyline.ProgressListener;
import io.skyline.internal.runtime.Workers;
import io.skyline.offheap.internal.index.IndexFileWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Builds the stored indexes of a {@link Dataset}: 16 bytes per row and column, in one file beside
 * it. Datasets opened afterwards use them.
 *
 * <pre>{@code
 * new IndexBuilder().build(Path.of("offers.sky"), "price", "rating");
 * }</pre>
 *
 * <p>Columns that are already indexed stay so. An index file that is damaged or belongs to other
 * data is replaced. The new file appears whole or not at all; a failed write, or a second builder
 * on the same dataset, throws {@link io.skyline.SkylineException}, and a damaged dataset {@link
 * DatasetException}. One extra thread writes while the others sort.
 *
 * <p>Not thread-safe.
 */
public final class IndexBuilder {
  private @Nullable Allocator allocator;
  private @Nullable Executor executor;
  private int threads = 1;
  private Cancellation cancellation = new Cancellation();
  private ProgressListener progress = ProgressListener.NONE;

  /** Creates a builder that sorts on the caller's thread, in {@link OffHeap#allocator()}. */
  public IndexBuilder() {}

  /**
   * Takes working memory from this allocator. Under an {@link OffHeap} budget, a column is sorted
   * in pieces that fit it.
   */
  public IndexBuilder allocator(Allocator allocator) {
    this.allocator = Objects.requireNonNull(allocator);
    return this;
  }

  /** Sorts on up to {@code threads} threads: the caller's, and the rest from the executor. */
  public IndexBuilder parallel(Executor executor, int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("An index needs at least 1 thread, not " + threads + ".");
    }
    this.threads = threads;
    this.executor = Objects.requireNonNull(executor);
    return this;
  }

  /** Stops a build with {@link io.skyline.QueryCancelledException} when this signal is raised. */
  public IndexBuilder cancellation(Cancellation cancellation) {
    this.cancellation = Objects.requireNonNull(cancellation);
    return this;
  }

  /** Reports progress, in index entries. */
  public IndexBuilder progress(ProgressListener progress) {
    this.progress = Objects.requireNonNull(progress);
    return this;
  }

  /**
   * Indexes every column that is not text.
   *
   * @throws InvalidQueryException if there is none
   */
  public void buildAll(Path dataset) {
    build(dataset, IndexBuilder::allButText);
  }

  /**
   * Indexes the columns with exactly these names.
   *
   * @throws InvalidQueryException if none is given, or one does not exist or holds text
   */
  public void build(Path dataset, String... columns) {
    build(
        dataset,
        data -> Arrays.stream(columns).map(data::column).mapToInt(data.columns()::indexOf));
  }

  /**
   * Indexes the columns at these positions, which count from 0.
   *
   * @throws InvalidQueryException if none is given, or one holds text
   * @throws IndexOutOfBoundsException if one does not exist
   */
  public void buildAt(Path dataset, int... positions) {
    build(dataset, data -> Arrays.stream(positions));
  }

  private void build(Path path, Function<Dataset, IntStream> choice) {
    try (Dataset dataset = Dataset.openWithoutIndexes(path)) {
      int[] positions = choice.apply(dataset).toArray();
      requireIndexable(dataset.columns(), positions);
      Workers workers = new Workers(executor, threads, cancellation);
      Allocator memory = allocator == null ? OffHeap.allocator() : allocator;
      new IndexFileWriter(dataset, dataset.fingerprint(), workers, memory, progress)
          .write(path, positions);
    }
  }

  private static IntStream allButText(Dataset dataset) {
    List<Column> columns = dataset.columns();
    return IntStream.range(0, columns.size()).filter(i -> columns.get(i).type() != ColumnType.TEXT);
  }

  private static void requireIndexable(List<Column> columns, int[] positions) {
    if (positions.length == 0) {
      throw new InvalidQueryException(
          "There is nothing to index. An index needs a column of numbers, booleans or times.");
    }
    for (int position : positions) {
      Column column = columns.get(position);
      if (column.type() == ColumnType.TEXT) {
        throw new InvalidQueryException(
            "Column '" + column.name() + "' holds text, which cannot be indexed. Leave it out.");
      }
    }
  }
}
