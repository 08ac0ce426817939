package io.skyline.offheap;

import static io.skyline.offheap.SampleTables.cells;
import static io.skyline.offheap.SampleTables.doubles;
import static io.skyline.offheap.SampleTables.everyType;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.skyline.Allocator;
import io.skyline.Cancellation;
import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.InvalidQueryException;
import io.skyline.QueryCancelledException;
import io.skyline.Table;
import io.skyline.internal.sort.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IndexBuilderTest {
  @TempDir Path folder;
  private Path path;

  @BeforeEach
  void writeDataset() {
    path = folder.resolve("data.sky");
    DatasetWriter.write(everyType(3000), path);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 1000000, 1, native",
    "1, 1000000, 2, native",
    "5, 0, 2, mapped",
    "3000, 100, 1, mapped",
    "70001, 100000000, 3, native",
    "70001, 1500000, 2, native",
    "40000, 0, 2, mapped"
  })
  void sortsLikeAPlainSortWhateverTheBudget(int rows, long budget, int threads, String kind) {
    List<Column> columns = new ArrayList<>(everyType(rows).columns());
    columns.add(doubles("bits", row -> Double.longBitsToDouble(Words.mix(row) & ~(1L << 52))));
    columns.add(cells("lowest", ColumnType.LONG, row -> Long.MIN_VALUE, row -> row % 9 == 0));
    columns.add(cells("highest", ColumnType.LONG, row -> Long.MAX_VALUE, row -> row % 9 == 0));
    columns.add(
        cells("skewed", ColumnType.LONG, row -> Words.mix(row) >> (row % 64), row -> false));
    DatasetWriter.write(Table.of(rows, columns), path);
    Allocator allocator = OffHeap.allocator(budget, folder);
    new IndexBuilder()
        .allocator(allocator)
        .parallel(ForkJoinPool.commonPool(), threads)
        .buildAll(path);
    assertThat(allocator.kind()).isEqualTo(kind);
    assertThat(soundIndexes()).hasSize(columns.size() - 2);
  }

  @Test
  void keepsTheColumnsIndexedBefore() {
    new IndexBuilder().build(path, "day", "awkward");
    new IndexBuilder().allocator(Allocator.heap()).buildAt(path, 2, 2, 5);
    assertThat(soundIndexes()).containsExactly("awkward", "long", "day");
  }

  @Test
  void refusesIndexesOfOtherDataUntilTheyAreRebuilt() {
    DatasetWriter.write(Table.builder().doubles("x", 1, 2, 3).build(), path);
    new IndexBuilder().buildAll(path);
    DatasetWriter.write(Table.builder().doubles("x", 1, 2, 3).build(), path);
    assertThat(soundIndexes()).containsExactly("x");
    DatasetWriter.write(Table.builder().doubles("x", 1, 3, 2).build(), path);
    assertThatThrownBy(() -> Dataset.open(path))
        .hasMessageContainingAll("belongs to other data", "skyline index " + path)
        .hasFieldOrPropertyWithValue("reason", DatasetException.Reason.STALE_INDEX);
    new IndexBuilder().buildAll(path);
    assertThat(soundIndexes()).containsExactly("x");
  }

  @Test
  void leavesTheIndexesOfALaterReleaseAlone() throws IOException {
    new IndexBuilder().build(path, "day");
    byte[] later = Files.readAllBytes(Dataset.indexPath(path));
    later[8] = 2;
    Files.write(Dataset.indexPath(path), later);
    assertThatThrownBy(() -> new IndexBuilder().build(path, "long"))
        .hasFieldOrPropertyWithValue("reason", DatasetException.Reason.TOO_NEW);
    assertThat(Dataset.indexPath(path)).hasBinaryContent(later);
  }

  @Test
  void rebuildsDamagedIndexes() throws IOException {
    new IndexBuilder().build(path, "day", "long");
    flipBit(Dataset.indexPath(path), 5000);
    new IndexBuilder().build(path, "day");
    assertThat(soundIndexes()).containsExactly("long", "day");
  }

  @Test
  void leavesTheOldIndexesWhenItFails() throws IOException {
    new IndexBuilder().build(path, "day");
    byte[] before = Files.readAllBytes(Dataset.indexPath(path));
    Cancellation cancellation = new Cancellation();
    IndexBuilder cancelled =
        new IndexBuilder()
            .cancellation(cancellation)
            .progress(
                (phase, done, total) -> {
                  if (phase.equals("index") && done > total / 2) {
                    cancellation.cancel();
                  }
                });
    assertThatThrownBy(() -> cancelled.buildAll(path)).isInstanceOf(QueryCancelledException.class);
    assertThatThrownBy(() -> new IndexBuilder().build(path, "naïve name"))
        .isInstanceOf(InvalidQueryException.class)
        .hasMessageContaining("holds text");
    flipBit(path, (int) Files.size(path) / 3);
    assertThatThrownBy(() -> new IndexBuilder().buildAll(path))
        .isInstanceOf(DatasetException.class);
    assertThat(Dataset.indexPath(path)).hasBinaryContent(before);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("data.sky", "data.sky.idx");
  }

  /** Returns the names of the indexed columns, having compared each index with the oracle. */
  private List<String> soundIndexes() {
    List<String> names = new ArrayList<>();
    try (Dataset dataset = Dataset.open(path)) {
      dataset.verify();
      for (Column column : dataset.columns()) {
        if (column.index() != null) {
          assertThat(SampleTables.wordsOf(column.index()))
              .as(column.name())
              .isEqualTo(SampleTables.expectedIndex(column, dataset.rowCount()));
          names.add(column.name());
        }
      }
    }
    return names;
  }

  private static void flipBit(Path file, int at) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    bytes[at] ^= 1;
    Files.write(file, bytes);
  }
}
