package io.skyline.spark;

import static io.skyline.spark.internal.run.SessionSettings.BLOCK_SIZE;
import static io.skyline.spark.internal.run.SessionSettings.PARTITIONS;
import static io.skyline.spark.testing.LocalSpark.ids;
import static io.skyline.spark.testing.LocalSpark.session;
import static io.skyline.spark.testing.LocalSpark.withSetting;
import static org.apache.spark.sql.functions.lit;
import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.Query;
import io.skyline.io.internal.generate.Distribution;
import io.skyline.spark.internal.run.SparkRun;
import io.skyline.spark.testing.Workload;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;

/** What the tasks read, by the counts that they report. */
class MergeTest {
  @Test
  void oneHugeGroupIsSpreadOverTasks() {
    Workload workload = new Workload(Distribution.ANTI, 12_000, 12);
    Dataset<Row> input = workload.frame(session(), 1).withColumn("key", lit("all"));

    SparkRun run =
        withSetting(BLOCK_SIZE, "200k", () -> SparkRun.start(input, workload.query().by("key")));

    assertThat(ids(run.rows())).isEqualTo(workload.expected());
    assertThat(run.candidates()).isGreaterThan(10_000);
    assertThat(run.traffic().rows()).isEqualTo(run.candidates());
    assertThat(run.traffic().largestInput()).isLessThan(run.candidates() / 2);
  }

  @Test
  void easyDataIsPrunedBeforeAnyShuffle() {
    Workload workload = new Workload(Distribution.INDEP, 60_000, 3);

    SparkRun run = SparkRun.start(workload.frame(session(), 4), workload.query());

    assertThat(ids(run.rows())).isEqualTo(workload.expected());
    assertThat(run.traffic().rows()).isLessThan(400);
  }

  @Test
  void blocksThatCannotDominateEachOtherAreNotCompared() {
    Dataset<Row> line = session().range(0, 8000, 1, 2).selectExpr("id", "-id AS opposite");

    SparkRun run =
        withSetting(PARTITIONS, 8, () -> SparkRun.start(line, new Query().min("id", "opposite")));

    assertThat(ids(run.rows())).hasSize(8000).doesNotHaveDuplicates();
    // Each point goes to its block, to one challenge with no challengers, and to its outlet.
    assertThat(run.traffic().points()).isEqualTo(3 * 8000);
  }

  @Test
  void floodOfEqualRowsIsSpreadOverTasks() {
    Dataset<Row> equal = session().range(0, 8000, 1, 4).selectExpr("id", "1 AS cost");

    SparkRun run =
        withSetting(BLOCK_SIZE, "16k", () -> SparkRun.start(equal, new Query().min("cost")));

    assertThat(ids(run.rows())).hasSize(8000).doesNotHaveDuplicates();
    assertThat(run.traffic().largestInput()).isEqualTo(2000 + 1);
  }
}
