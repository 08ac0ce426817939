package io.skyline.spark.bench;

import io.skyline.spark.testing.LocalSpark;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** The skyline as it is written in SQL. */
final class NotExistsJoin {
  private NotExistsJoin() {}

  /** Returns the ids of the skyline, or nothing if the join passes its time limit. */
  static Optional<List<Long>> ids(Dataset<Row> input, String[] columns, int limitSeconds) {
    input.createOrReplaceTempView("input");
    Dataset<Row> join =
        input
            .sparkSession()
            .sql(
                "SELECT * FROM input a WHERE NOT EXISTS (SELECT 1 FROM input b WHERE %s AND (%s))"
                    .formatted(each(columns, "<=", " AND "), each(columns, "<", " OR ")));
    Optional<List<Long>> ids =
        CompletableFuture.supplyAsync(() -> Optional.of(LocalSpark.ids(join)))
            .completeOnTimeout(Optional.empty(), limitSeconds, TimeUnit.SECONDS)
            .join();
    input.sparkSession().sparkContext().cancelAllJobs();
    return ids;
  }

  private static String each(String[] columns, String operator, String separator) {
    return Stream.of(columns)
        .map(column -> "b." + column + operator + "a." + column)
        .collect(Collectors.joining(separator));
  }
}
