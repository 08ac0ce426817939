package io.skyline.spark;

import static io.skyline.spark.testing.LocalSpark.context;
import static io.skyline.spark.testing.LocalSpark.ids;
import static io.skyline.spark.testing.LocalSpark.session;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.udf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.skyline.Comparison;
import io.skyline.Query;
import io.skyline.spark.testing.LocalSpark;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.apache.spark.TaskContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Observation;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.DataTypes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What Spark's users expect of any action, and of any DataFrame that is derived from another. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LikeAnActionTest {
  private static final Query LOWEST = new Query().min("id");
  private static final Semaphore SCANNING = new Semaphore(0);

  @TempDir Path folder;

  @Test
  void aResultCannotOverwriteItsSource() {
    String path = folder.resolve("o").toString();
    session().range(5).write().option("path", path).saveAsTable("o");
    try {
      Dataset<Row> best = SparkSkyline.of(session().table("o"), LOWEST);
      assertThatThrownBy(() -> best.write().mode("overwrite").saveAsTable("o"))
          .hasMessageContaining("also being read from");
      assertThatThrownBy(() -> best.write().mode("overwrite").insertInto("o"))
          .hasMessageContaining("also being read from");
      assertThat(session().table("o").count()).isEqualTo(5);
    } finally {
      session().sql("DROP TABLE o");
    }
  }

  @Test
  void anObservationSeesEachRowOnce() throws InterruptedException {
    Observation seen = new Observation("seen");
    Dataset<?> input = session().range(0, 30_000, 1, 3).observe(seen, count(lit(1)).as("rows"));

    Dataset<Row> best = SparkSkyline.of(input, LOWEST.where("id", Comparison.AT_LEAST, 7));

    assertThat(seen.getAsJava()).containsEntry("rows", 30_000L);
    assertThat(ids(best)).containsExactly(7L);
  }

  /** Spark 3.5 has these calls only in Spark Connect. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theSessionCanInterruptTheScan(boolean byTag) throws Exception {
    assumeTrue(LocalSpark.IS_SPARK_4);
    SparkSession session = session();
    UDF1<Long, Long> stall = LikeAnActionTest::waitUntilKilled;
    Dataset<Row> one = session.range(0, 1, 1, 1).toDF();
    Dataset<Row> input = one.select(udf(stall, DataTypes.LongType).apply(one.col("id")).as("id"));
    Set<Integer> storedBefore = Set.copyOf(context().getPersistentRDDs().keySet());
    // A tag belongs to its thread, and to the threads that this one starts.
    callByName(session, "addTag", "mine");
    CompletableFuture<?> run =
        CompletableFuture.runAsync(
            () -> SparkSkyline.of(input, LOWEST), task -> new Thread(task).start());
    SCANNING.acquire();

    if (byTag) {
      callByName(session, "interruptTag", "mine");
    } else {
      callByName(session, "interruptAll");
    }

    assertThatThrownBy(run::join).hasMessageContaining("cancelled");
    assertThat(storedBefore).containsAll(context().getPersistentRDDs().keySet());
  }

  @Test
  void theInputsColumnsAndAliasesApplyToTheResult() {
    Dataset<Row> input = session().range(3).selectExpr("id", "id * 2 AS twice").as("t");
    for (Query query : new Query[] {new Query().max("t.twice"), new Query().max("id").distinct()}) {
      Dataset<Row> best = SparkSkyline.of(input, query);
      assertThat(ids(best.select(input.col("id")))).containsExactly(2L);
      assertThat(ids(best.where("t.twice = 4").select("t.id"))).containsExactly(2L);
      assertThat(best.join(input, best.col("id").equalTo(input.col("id"))).count()).isOne();
    }
  }

  @Test
  void aFilterReadsOnlyItsPartitionAndOnlyOnce() throws TimeoutException {
    String path = folder.resolve("parts").toString();
    session()
        .range(0, 20_000, 1, 1)
        .selectExpr("id", "id % 10 AS part")
        .write()
        .partitionBy("part")
        .parquet(path);
    Dataset<Row> input = session().read().parquet(path);
    AtomicLong records = new AtomicLong();
    SparkListener counter =
        new SparkListener() {
          @Override
          public void onTaskEnd(SparkListenerTaskEnd task) {
            records.addAndGet(task.taskMetrics().inputMetrics().recordsRead());
          }
        };
    context().sc().listenerBus().waitUntilEmpty();
    context().sc().addSparkListener(counter);
    try {
      assertThat(ids(SparkSkyline.of(input, "--min id --where part=3"))).containsExactly(3L);
      context().sc().listenerBus().waitUntilEmpty();
    } finally {
      context().sc().removeSparkListener(counter);
    }
    // Spark also counts each stored packet that is read back.
    assertThat(records.get()).isBetween(2000L, 2020L);
  }

  @Test
  void aViewCanBeReleasedAndStillRead() {
    session()
        .range(0, 100, 1, 2)
        .selectExpr("id", "id % 2 AS kind")
        .createOrReplaceTempView("source");
    Set<Integer> storedBefore = Set.copyOf(context().getPersistentRDDs().keySet());

    SparkSkyline.createView(session(), "best", "source", "--max id --by kind");

    assertThat(ids(session().sql("SELECT * FROM best"))).containsExactly(98L, 99L);
    assertThat(context().getPersistentRDDs().keySet()).anyMatch(id -> !storedBefore.contains(id));
    SparkSkyline.release(session().table("best"));
    assertThat(storedBefore).containsAll(context().getPersistentRDDs().keySet());
    assertThat(ids(session().sql("SELECT * FROM best"))).containsExactly(98L, 99L);
  }

  private static Long waitUntilKilled(Long id) {
    SCANNING.release();
    for (int waits = 0; waits < 3000 && !TaskContext.get().isInterrupted(); waits++) {
      LockSupport.parkNanos(10_000_000);
    }
    return id;
  }

  private static void callByName(SparkSession session, String method, String... arguments) {
    Class<?>[] types = arguments.length == 0 ? new Class<?>[0] : new Class<?>[] {String.class};
    try {
      SparkSession.class.getMethod(method, types).invoke(session, (Object[]) arguments);
    } catch (ReflectiveOperationException failure) {
      throw new LinkageError(method, failure);
    }
  }
}
