package io.skyline.spark.internal.run;

import static org.apache.spark.sql.functions.lit;

import io.skyline.InvalidQueryException;
import io.skyline.Query;
import io.skyline.SkylineException;
import io.skyline.internal.key.QueryPart;
import io.skyline.spark.internal.merge.ParallelMerge;
import io.skyline.spark.internal.merge.Traffic;
import io.skyline.spark.internal.row.BoundQuery;
import io.skyline.spark.internal.row.InputColumns;
import io.skyline.spark.internal.row.PointReader;
import io.skyline.spark.internal.row.PushedFilters;
import io.skyline.spark.internal.row.RowPackets;
import io.skyline.spark.internal.scan.ScannedRows;
import io.skyline.spark.internal.version.SparkShim;
import java.util.Arrays;
import java.util.Locale;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.execution.QueryExecution;
import org.apache.spark.sql.execution.SQLExecution;
import org.apache.spark.sql.types.StructType;
import scala.Option;

/**
 * One query on one DataFrame.
 *
 * @param rows the skyline, which each action on it finishes computing
 * @param candidates how many rows survived the scan
 * @param traffic what the merge has shuffled so far
 */
public record SparkRun(Dataset<Row> rows, long candidates, Traffic traffic) {

  /** Scans the input and plans the merge. */
  public static SparkRun start(Dataset<?> input, Query query) {
    requireSupported(query);
    if (input.isStreaming()) {
      throw new InvalidQueryException(
          "A streaming DataFrame has no skyline. Query each batch in foreachBatch.");
    }
    InputColumns columns = new InputColumns(input);
    BoundQuery bound = columns.bind(query);
    QueryExecution scan = PushedFilters.apply(columns, bound).queryExecution();
    Holdings holdings = new Holdings();
    try {
      // As one SQL execution, the jobs reach the session's listeners, observations and interrupts.
      return SQLExecution.withNewExecutionId(
          scan, Option.apply("skyline"), () -> run(input, scan, bound, holdings));
    } catch (Exception failure) {
      holdings.abandon();
      // Spark wraps what a task throws, in a checked exception that Scala does not declare.
      for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
        if (cause instanceof SkylineException own) {
          throw own;
        }
      }
      throw failure;
    }
  }

  private static SparkRun run(
      Dataset<?> input, QueryExecution scan, BoundQuery bound, Holdings holdings) {
    SparkSession session = input.sparkSession();
    PointReader reader = new PointReader(bound);
    SessionSettings settings = new SessionSettings(session);
    JavaRDD<byte[]> scanned = ScannedRows.plan(scan, reader, settings.blockBytes());
    ScannedRows candidates = new ScannedRows(holdings.store(scanned, Holdings.CANDIDATES), reader);
    Traffic traffic = new Traffic(session.sparkContext());
    JavaRDD<byte[]> packets =
        new ParallelMerge(candidates, reader, settings.forMerge(), traffic)
            .run(blocks -> holdings.store(blocks, Holdings.BLOCKS));
    Dataset<Row> skyline = toDataFrame(session, packets, bound.schema());
    skyline = bound.query().isDistinct() ? FirstRows.of(skyline, bound) : skyline;
    return new SparkRun(asPartOf(input, skyline), candidates.rows(), traffic);
  }

  /**
   * A union has the columns of its first part, with their identities and aliases. That part also
   * shows Spark's guard against overwriting a source what the result is made from. It is empty, so
   * the optimizer drops it.
   */
  private static Dataset<Row> asPartOf(Dataset<?> input, Dataset<Row> skyline) {
    Column[] own = new Column[input.schema().length()];
    Arrays.setAll(own, ordinal -> InputColumns.at(skyline, ordinal));
    return input.toDF().where(lit(false)).union(skyline.select(own));
  }

  private static void requireSupported(Query query) {
    for (QueryPart part : QueryPart.usedBy(query)) {
      String unsupported =
          switch (part) {
            case CRITERIA, GROUPS, FILTERS, CONDITIONS, CATEGORIES, DISTINCT, MISSING_POLICY -> "";
            case RANKING -> query.ranking().name().toLowerCase(Locale.ROOT);
            case SCORING -> query.weights().isEmpty() ? "score" : "weights";
            case LETS -> "let";
            case EPSILON -> "epsilon";
          };
      if (!unsupported.isEmpty()) {
        throw new InvalidQueryException(
            "Skyline does not run '%s' on Spark. Leave it out, or run the query on one machine."
                .formatted(unsupported));
      }
    }
  }

  @SuppressWarnings("unchecked") // An iterator only hands rows out, so it may widen their type.
  private static Dataset<Row> toDataFrame(
      SparkSession session, JavaRDD<byte[]> packets, StructType schema) {
    JavaRDD<? extends InternalRow> rows = packets.flatMap(packet -> new RowPackets(packet, schema));
    return SparkShim.dataFrame(
        session, ((JavaRDD<InternalRow>) rows).setName(Holdings.RESULT).rdd(), schema);
  }
}
