package io.skyline.spark;

import static io.skyline.spark.internal.run.SessionSettings.BLOCK_SIZE;
import static io.skyline.spark.testing.LocalSpark.context;
import static io.skyline.spark.testing.LocalSpark.ids;
import static io.skyline.spark.testing.LocalSpark.session;
import static io.skyline.spark.testing.LocalSpark.withSetting;
import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.Query;
import io.skyline.io.internal.generate.Distribution;
import io.skyline.spark.testing.Workload;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;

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

  @Test
  void rowThatOnlyTheSampleSawPrunesNothing() {
    JavaRDD<Row> rows = context().parallelize(List.of(0), 1).flatMap(unused -> changingRows());
    Dataset<Row> input = session().createDataFrame(rows, StructType.fromDDL("id int"));

    assertThat(ids(SparkSkyline.of(input, new Query().min("id")))).containsExactly(1L);
  }

  private static Iterator<Row> changingRows() {
    int first = CHANGING_READS.getAndIncrement() == 0 ? 0 : 1;
    return IntStream.range(first, 100).mapToObj(RowFactory::create).iterator();
  }
}
