package io.skyline.spark;

import io.skyline.InvalidQueryException;
import io.skyline.Query;
import io.skyline.SkylineException;
import io.skyline.spark.internal.run.Holdings;
import io.skyline.spark.internal.run.SparkRun;
import io.skyline.spark.internal.version.SparkLine;
import io.skyline.spark.internal.words.QueryWords;
import io.skyline.spark.internal.words.ShellWords;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * Answers a {@link Query} on a DataFrame of a classic Spark session.
 *
 * <pre>{@code
 * Query query = new Query().min("price", "distance").max("rating").by("city");
 * SparkSkyline.of(hotels, query).write().parquet("best-hotels");
 * }</pre>
 *
 * <p>Criteria, groups, filters and missing values mean what they mean to {@link
 * io.skyline.Skyline}. A query may name integer, floating, decimal, boolean, date, timestamp and
 * string columns. A name that is no column's exact name is resolved as Spark resolves it. A
 * DataFrame has no order, so of equal rows a distinct query keeps the one that is least by its
 * columns from left to right, nulls last.
 *
 * <p>Thread-safe.
 */
public final class SparkSkyline {
  private SparkSkyline() {}

  /**
   * Returns the skyline rows with all their columns, in no particular order. To Spark they are a
   * filter of the input: its columns and aliases apply to them, and Spark refuses to overwrite a
   * table that they come from.
   *
   * <p>The call runs Spark jobs: it scans the input and leaves the candidates on the executors'
   * disks, until the result is {@linkplain #release released} or garbage collected. An action on
   * the result finishes the merge. It fails if it has to scan again and the input has changed.
   *
   * @throws InvalidQueryException if the query does not fit the columns or their types, if it has
   *     let, layers, skyband, top, best or epsilon, if the input is a stream, if a {@code
   *     spark.skyline} setting is malformed, or if this jar does not fit the running Spark
   * @throws SkylineException if a row has a category that the query does not list, or a missing
   *     value that it forbids
   */
  public static Dataset<Row> of(Dataset<?> input, Query query) {
    SparkLine.requireFit(input);
    return SparkRun.start(input, query).rows();
  }

  /**
   * Takes the query as the options of {@code skyline query}, such as {@code --min price --where
   * "city = 'Faro'"}. They are split at spaces. Quotes of either kind join words, and nothing else
   * is special.
   */
  public static Dataset<Row> of(Dataset<?> input, String options) {
    return of(input, ShellWords.split(options));
  }

  /** Takes the options one word at a time, so that no value needs quotes. */
  public static Dataset<Row> of(Dataset<?> input, List<String> options) {
    SparkLine.requireFit(input);
    return of(input, QueryWords.parse(options).toQuery(input));
  }

  /**
   * Creates or replaces a temporary view with the skyline that a table or view has now, and returns
   * its rows.
   */
  public static Dataset<Row> createView(
      SparkSession session, String view, String source, String options) {
    SparkLine.requireFit(session);
    Dataset<Row> skyline = of(session.table(source), options);
    skyline.createOrReplaceTempView(view);
    return skyline;
  }

  /**
   * Frees the disk space of every skyline that a DataFrame was made from. Call it when no action on
   * them is running. They stay usable, and a later action scans the input again.
   */
  public static void release(Dataset<?> result) {
    SparkLine.requireFit(result);
    Holdings.release(result);
  }
}
