package io.skyline.offheap;

import static io.skyline.offheap.SampleTables.assertSameContent;
import static io.skyline.offheap.SampleTables.everyType;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import io.skyline.Column;
import io.skyline.ColumnType;
import io.skyline.Table;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DatasetTest {
  @TempDir Path folder;
  private Path path;

  @BeforeEach
  void choosePath() {
    path = folder.resolve("data.sky");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 128, 65_536, 135_001})
  void keepsEveryTypeAndMissingCell(int rows) {
    Table table = everyType(rows);
    DatasetWriter.write(table, path);
    try (Dataset dataset = Dataset.open(path)) {
      assertSameContent(dataset, table);
      for (int position = 0; position < table.columns().size(); position++) {
        long missing =
            LongStream.range(0, rows).filter(table.columns().get(position)::isMissing).count();
        assertThat(dataset.missingCount(position)).isEqualTo(missing);
        assertThat(dataset.columns().get(position).mayHaveMissing()).isEqualTo(missing > 0);
      }
      dataset.verify();
    }
  }

  @Test
  void keepsWideTablesAndLongTexts() {
    Table longTexts = Table.builder().texts("text", "é".repeat(3_000_000), "x").build();
    for (Table table : List.of(SampleTables.independent(700, 2100, 1000), longTexts)) {
      DatasetWriter.write(table, path);
      try (Dataset dataset = Dataset.open(path)) {
        assertSameContent(dataset, table);
      }
    }
  }

  @Test
  void writesTheSameFileFromBatches() {
    Path whole = folder.resolve("whole.sky");
    DatasetWriter.write(batch(0, 150_000), whole);
    try (DatasetWriter writer = DatasetWriter.create(path)) {
      writer.append(batch(0, 0));
      writer.append(batch(0, 77));
      assertThatIllegalArgumentException().isThrownBy(() -> writer.append(everyType(1)));
      writer.append(batch(77, 140_001));
      writer.append(batch(140_001, 150_000));
      assertThat(path).doesNotExist();
      writer.commit();
    }
    assertThat(path).hasSameBinaryContentAs(whole);
  }

  @Test
  void neverCommitsHalfABatch() {
    Column failing =
        SampleTables.cells("x", ColumnType.LONG, row -> 1 / (5000 - row), row -> false);
    try (DatasetWriter writer = DatasetWriter.create(path)) {
      assertThatThrownBy(() -> writer.append(Table.of(9000, List.of(failing))))
          .isInstanceOf(ArithmeticException.class);
      assertThatIllegalStateException().isThrownBy(writer::commit);
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void refusesRowsOutOfRange() {
    DatasetWriter.write(everyType(10), path);
    try (Dataset dataset = Dataset.open(path)) {
      Column column = dataset.column("spread");
      assertThatIndexOutOfBoundsException().isThrownBy(() -> column.cell(10));
      assertThatIndexOutOfBoundsException().isThrownBy(() -> column.read(5, new long[9], 6));
      assertThatIndexOutOfBoundsException().isThrownBy(() -> column.read(0, new long[2], 3));
      assertThatIndexOutOfBoundsException()
          .isThrownBy(() -> column.gather(new long[] {-1}, new long[1], 1));
    }
  }

  @Test
  void readsWithoutAllocating() {
    DatasetWriter.write(SampleTables.independent(200_000, 1, 1000), path);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long[] rows = LongStream.range(0, 1024).map(i -> i * 190).toArray();
    long[] cells = new long[1024];
    try (Dataset dataset = Dataset.open(path)) {
      Column column = dataset.column("c0");
      long quietCalls = 0;
      for (long row = 0; row < 190_000; row += 1000) {
        long before = threads.getCurrentThreadAllocatedBytes();
        column.read(row, cells, 1024);
        column.gather(rows, cells, 1024);
        quietCalls += threads.getCurrentThreadAllocatedBytes() == before ? 1 : 0;
      }
      // The JIT allocates now and then on the thread that sets it off.
      assertThat(quietCalls).isGreaterThan(170);
    }
  }

  /** The writer leaves holes for zeros, so this 4.3 GB file takes little of the disk. */
  @Test
  void reachesOffsetsPastFourGigabytes() {
    int batchRows = 1 << 19;
    long[] cells = new long[batchRows];
    Table batch = Table.builder().longs("x", cells).build();
    try (DatasetWriter writer = DatasetWriter.create(path)) {
      for (int i = 0; i < 1024; i++) {
        writer.append(batch);
      }
      Arrays.setAll(cells, row -> row + 1);
      writer.append(batch);
      writer.commit();
    }
    assertThat(path.toFile().length()).isGreaterThan(1L << 32);
    try (Dataset dataset = Dataset.open(path)) {
      long[] found = new long[3];
      dataset.column("x").read((1L << 29) - 1, found, 3);
      assertThat(found).containsExactly(0, 1, 2);
      dataset.column("x").gather(new long[] {dataset.rowCount() - 1, 7, 1L << 28}, found, 3);
      assertThat(found).containsExactly(batchRows, 0, 0);
    }
  }

  private static Table batch(long from, long to) {
    return Table.of(
        to - from,
        List.of(
            SampleTables.cells(
                "n", ColumnType.LONG, row -> from + row, row -> (from + row) % 3 == 0),
            SampleTables.texts("a", row -> "a" + (from + row)),
            SampleTables.texts("b", row -> "b" + (from + row))));
  }
}
