package io.skyline.spark;

import static io.skyline.spark.internal.run.SessionSettings.BLOCK_SIZE;
import static io.skyline.spark.internal.run.SessionSettings.PARTITIONS;
import static io.skyline.spark.testing.LocalSpark.ids;
import static io.skyline.spark.testing.LocalSpark.session;
import static io.skyline.spark.testing.LocalSpark.withSetting;
import static org.assertj.core.api.Assertions.assertThat;

import io.skyline.Comparison;
import io.skyline.MissingPolicy;
import io.skyline.Query;
import io.skyline.spark.testing.Pool;
import io.skyline.spark.testing.SeededTable;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each table has nulls, empty partitions, and copies of every row in other partitions. */
class SameAsLocalTest {
  private static final SeededTable TYPES = new SeededTable(1, 1200, 2, Pool.EVERY_TYPE);

  static Stream<Query> queries() {
    Query query = new Query();
    return Stream.of(
        query.min("flag", "byte", "short", "int", "long", "float", "double", "money", "wide"),
        query.max("flag", "byte", "short", "int", "long", "float", "double", "money", "wide"),
        query.min("date", "instant", "wide").max("clock", "long").by("text", "double"),
        query.max("date", "instant").min("clock", "double").by("wide", "float", "long").distinct(),
        query.min("float", "double").max("long").by("text", "int").distinct(),
        query.order("text", "a", "\uFFFD", "", "A", "\uD83D\uDE00").max("wide").by("long", "int"),
        query.min("long", "double").by("money", "date", "int").missing(MissingPolicy.SKIP),
        query.max("long", "int", "wide").where("long", Comparison.LESS, 0x1p63).by("text", "byte"));
  }

  @ParameterizedTest
  @MethodSource("queries")
  void everyTypeMeansTheSame(Query query) {
    assertThat(withSetting(PARTITIONS, 4, () -> ids(SparkSkyline.of(TYPES.frame(3), query))))
        .isNotEmpty()
        .isEqualTo(TYPES.expected(query));
  }

  /** Each partition is long enough to learn pruners several times, and spans several batches. */
  @Test
  void columnarBatchesGiveTheSameRows(@TempDir Path folder) {
    SeededTable table = new SeededTable(4, 12_000, 2, Pool.EVERY_TYPE);
    table.frame(2).write().mode("overwrite").parquet(folder.toString());
    Dataset<Row> input = session().read().parquet(folder.toString());
    Query query = new Query();
    for (Query each :
        List.of(
            query.min("flag", "byte", "short", "int").max("long", "float", "double", "money"),
            query.max("flag", "byte", "short", "int").min("long", "float", "double", "money"),
            query.min("date", "instant", "long").max("clock").missing(MissingPolicy.SKIP))) {
      assertThat(ids(SparkSkyline.of(input, each))).isNotEmpty().isEqualTo(table.expected(each));
    }
  }

  @Test
  void partitioningChangesNothing() {
    List<Pool> pools =
        Stream.of("a", "b", "c", "d", "e", "f").map(name -> Pool.upTo(name, 30)).toList();
    SeededTable table = new SeededTable(2, 4000, 3, pools);
    Query query = new Query().min("a", "b", "c").max("d", "e", "f").distinct();
    List<Long> expected = table.expected(query);

    assertThat(ids(SparkSkyline.of(table.frame(1), query))).isEqualTo(expected);
    assertThat(withSetting(PARTITIONS, 7, () -> ids(SparkSkyline.of(table.frame(9), query))))
        .isEqualTo(expected);
    assertThat(withSetting(BLOCK_SIZE, "24k", () -> ids(SparkSkyline.of(table.frame(2), query))))
        .isEqualTo(expected);
  }

  @Test
  void manyTinyGroupsShareTheWorkWithOneLarge() {
    // The rows with a null key are the large group.
    List<Pool> pools =
        List.of(Pool.upTo("key", 9000), Pool.upTo("a", 50), Pool.upTo("b", 50), Pool.upTo("c", 50));
    SeededTable table = new SeededTable(3, 15_000, 2, pools);
    Query query = new Query().min("a", "b").max("c").by("key");

    assertThat(withSetting(PARTITIONS, 5, () -> ids(SparkSkyline.of(table.frame(3), query))))
        .isEqualTo(table.expected(query));
  }
}
