package io.skyline.spark;

import io.skyline.InvalidQueryException;
import io.skyline.Query;
import io.skyline.SkylineException;
import io.skyline.spark.internal.run.SparkRun;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * Answers a {@link Query} on a DataFrame of a classic Spark 4 session.
 *
 * <pre>{@code
 * Query query = new Query().min("price", "distance").max("rating").by("city");
 * SparkSkyline.of(hotels, query).write().parquet("best-hotels");
 * }</pre>
 *
 * <p>Criteria, groups, filters and missing values mean what they mean to {@link
 * io.skyline.Skyline}. A query may name integer, floating, decimal, boolean, date, timestamp and
 * string columns. A DataFrame has no order, so of equal rows a distinct query keeps the one that is
 * least by its columns from left to right, nulls last.
 *
 * <p>Thread-safe.
 */
public final class SparkSkyline {
  private SparkSkyline() {}

  /**
   * Returns the skyline rows with all their columns, in no particular order.
   *
   * <p>The call runs Spark jobs: it scans the input and leaves the candidates on the executors'
   * disks, until the result is garbage collected. An action on the result finishes the merge.
   *
   * @throws InvalidQueryException if the query does not fit the columns or their types, if it has
   *     layers, skyband, top, best or epsilon, if the input is a stream, or if a {@code
   *     spark.skyline} setting is malformed
   * @throws SkylineException if a row has a category that the query does not list, or a missing
   *     value that it forbids
   */
  public static Dataset<Row> of(Dataset<?> input, Query query) {
    return SparkRun.start(input, query).rows();
  }
}
