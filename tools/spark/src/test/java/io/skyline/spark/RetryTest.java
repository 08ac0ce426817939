package io.skyline.spark;

import static io.skyline.spark.internal.run.SessionSettings.BLOCK_SIZE;
import static io.skyline.spark.testing.LocalSpark.context;
import static io.skyline.spark.testing.LocalSpark.ids;
import static io.skyline.spark.testing.LocalSpark.session;
import static io.skyline.spark.testing.LocalSpark.withSetting;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.skyline.Query;
import io.skyline.io.internal.generate.Distribution;
import io.skyline.spark.testing.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sources that do not give the same thing twice. */
class RetryTest {
  private static final AtomicInteger REORDERED_READS = new AtomicInteger();
  private static final AtomicInteger CHANGING_READS = new AtomicInteger();

  @Test
  void lostPartitionsMayComeBackInAnotherOrder() {
    Workload workload = new Workload(Distribution.ANTI, 8000, 4);
    Dataset<Row> stable = workload.frame(session(), 2);
    Dataset<Row> input =
        session()
            .createDataFrame(stable.javaRDD().mapPartitions(RetryTest::reorder), stable.schema());

    // Chunks this small make the candidates depend on the order of the rows.
    Dataset<Row> skyline =
        withSetting(BLOCK_SIZE, "32k", () -> SparkSkyline.of(input, workload.query()));
    int readsBeforeLoss = REORDERED_READS.get();
    context().getPersistentRDDs().values().forEach(stored -> stored.unpersist(true));

    assertThat(ids(skyline)).isEqualTo(workload.expected());
    assertThat(REORDERED_READS.get()).isGreaterThan(readsBeforeLoss);
  }

  /** Fails every first attempt, and gives each later one the rows in a new order. */
  private static Iterator<Row> reorder(Iterator<Row> partition) {
    if (TaskContext.get().attemptNumber() == 0) {
      throw new IllegalStateException("The first attempt fails.");
    }
    List<Row> rows = new ArrayList<>();
    partition.forEachRemaining(rows::add);
    Collections.shuffle(rows, new Random(REORDERED_READS.incrementAndGet()));
    return rows.iterator();
  }

  /** With the shuffle files kept, no row matches an elected key. Without, the merge is new too. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSourceThatHasChangedFailsTheJob(boolean shufflesAreLost) {
    JavaRDD<Row> rows = context().parallelize(List.of(0), 1).flatMap(unused -> changingRows());
    Dataset<Row> input = session().createDataFrame(rows, StructType.fromDDL("id int, other int"));
    Dataset<Row> skyline = SparkSkyline.of(input, new Query().min("id", "other"));
    assertThat(skyline.count()).isEqualTo(5000);

    if (shufflesAreLost) {
      SparkSkyline.release(skyline);
    } else {
      skyline = SparkSkyline.of(input, new Query().min("id", "other"));
      context().getPersistentRDDs().values().forEach(stored -> stored.unpersist(true));
    }

    assertThatThrownBy(skyline::count).hasMessageContaining("The input has changed");
  }

  @Test
  void aColumnarSourceThatHasChangedFailsTheJob(@TempDir Path folder) throws IOException {
    Path first = writeOneFile(folder.resolve("first"), 0);
    Dataset<Row> skyline =
        SparkSkyline.of(session().read().parquet(first.toString()), new Query().min("id"));
    Files.write(first, Files.readAllBytes(writeOneFile(folder.resolve("second"), 1)));
    Files.delete(first.resolveSibling("." + first.getFileName() + ".crc"));
    SparkSkyline.release(skyline);

    assertThatThrownBy(skyline::count).hasMessageContaining("The input has changed");
  }

  @Test
  void aFileThatHasGoneFailsTheJobEvenIfSparkIgnoresIt(@TempDir Path folder) throws IOException {
    Path file = writeOneFile(folder.resolve("gone"), 0);
    Dataset<Row> input =
        session().read().option("ignoreMissingFiles", true).parquet(file.toString());
    Dataset<Row> skyline = SparkSkyline.of(input, new Query().min("one"));
    SparkSkyline.release(skyline);
    Files.delete(file);

    assertThatThrownBy(skyline::count).hasMessageContaining("The input has changed");
  }

  private static Path writeOneFile(Path folder, long firstId) throws IOException {
    session()
        .range(firstId, firstId + 100, 1, 1)
        .selectExpr("id", "1 AS one")
        .write()
        .option("compression", "none")
        .parquet(folder.toString());
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".parquet")).findAny().orElseThrow();
    }
  }

  private static Iterator<Row> changingRows() {
    int shift = CHANGING_READS.getAndIncrement();
    return IntStream.range(0, 5000).mapToObj(id -> RowFactory.create(id + shift, -id)).iterator();
  }
}
