package io.skyline.offheap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.skyline.Column;
import io.skyline.Table;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What happens to readers when the file goes away under them. Each cell is its row id plus one. */
class OpenDatasetRaceTest {
  private static final int ROWS = 100_000;
  private static final int CHUNK = 1000;

  @TempDir Path folder;
  private Path path;

  @BeforeEach
  void writeDataset() {
    path = folder.resolve("data.sky");
    long[] cells = LongStream.rangeClosed(1, ROWS).toArray();
    DatasetWriter.write(Table.builder().longs("x", cells).build(), path);
  }

  @RepeatedTest(8)
  void closingStopsReadersWithAnException() throws InterruptedException {
    Dataset dataset = Dataset.open(path);
    List<CompletableFuture<Void>> readers = startReaders(dataset);
    dataset.close();
    for (CompletableFuture<Void> reader : readers) {
      assertThatThrownBy(reader::join).cause().hasMessage("The dataset is closed.");
    }
    assertThatIllegalStateException().isThrownBy(dataset::verify);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 4096, 300_001, 500_000, 800_000, -5000, -1})
  void truncationStopsReadersWithAnError(int length) throws Exception {
    try (Dataset dataset = Dataset.open(path)) {
      List<CompletableFuture<Void>> readers = startReaders(dataset);
      truncate(length);
      for (CompletableFuture<Void> reader : readers) {
        assertThatThrownBy(reader::join).cause().hasMessageContaining("is truncated");
      }
    }
  }

  /** A JVM of its own compiles the readers as a host's would, and shows any thread that dies. */
  @Test
  void noErrorOfTheJvmEscapesFromCompiledReaders() throws Exception {
    int rounds = 150;
    assertThat(
            ChildJvm.run(
                folder, OffHeap.jvmFlags(), TruncationStress.class, ".", String.valueOf(rounds)))
        .isEqualTo("{%s=%d}%n", TruncationStress.REFUSED, rounds * TruncationStress.READERS);
  }

  @Test
  void truncationIsSeenInBlocksNotYetChecked() throws IOException {
    try (Dataset dataset = Dataset.open(path)) {
      truncate(5000);
      assertThatThrownBy(() -> dataset.column("x").cell(ROWS / 2))
          .hasMessageContaining("truncated");
      assertThatThrownBy(dataset::verify).hasMessageContaining("truncated");
    }
  }

  @Test
  void aReplacedFileStaysReadable() {
    try (Dataset dataset = Dataset.open(path)) {
      DatasetWriter.write(SampleTables.everyType(1), path);
      assertThat(dataset.column("x").cell(ROWS - 1)).isEqualTo(ROWS);
      dataset.verify();
    }
  }

  private void truncate(int length) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
      file.setLength(length < 0 ? file.length() + length : length);
    }
  }

  /** Returns once a reader of each kind has run long enough to be compiled. */
  private static List<CompletableFuture<Void>> startReaders(Dataset dataset)
      throws InterruptedException {
    Column column = dataset.column("x");
    List<Access> kinds =
        List.of(
            (rows, cells) -> column.read(rows[0], cells, CHUNK),
            (rows, cells) -> column.gather(rows, cells, CHUNK),
            (rows, cells) -> Arrays.setAll(cells, i -> column.cell(rows[i])));
    CountDownLatch warm = new CountDownLatch(kinds.size());
    List<CompletableFuture<Void>> readers = new ArrayList<>();
    for (Access access : kinds) {
      readers.add(
          CompletableFuture.runAsync(
              () -> readForever(access, warm), task -> new Thread(task).start()));
    }
    warm.await();
    return readers;
  }

  private static void readForever(Access access, CountDownLatch warm) {
    long[] rows = new long[CHUNK];
    long[] cells = new long[CHUNK];
    for (long round = 0; ; round++) {
      for (int i = 0; i < CHUNK; i++) {
        rows[i] = round * CHUNK % ROWS + i;
      }
      access.read(rows, cells);
      for (int i = 0; i < CHUNK; i++) {
        if (cells[i] != rows[i] + 1) {
          warm.countDown();
          throw new AssertionError("Row " + rows[i] + " was read as " + cells[i] + ".");
        }
      }
      if (round == 2000) {
        warm.countDown();
      }
    }
  }

  private interface Access {
    void read(long[] rows, long[] cells);
  }
}
