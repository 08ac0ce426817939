package io.skyline.spark.internal.run;

import io.skyline.InvalidQueryException;
import io.skyline.Query;
import io.skyline.SkylineException;
import io.skyline.internal.key.QueryPart;
import io.skyline.spark.internal.merge.MergeSettings;
import io.skyline.spark.internal.merge.ParallelMerge;
import io.skyline.spark.internal.merge.Traffic;
import io.skyline.spark.internal.row.PointReader;
import io.skyline.spark.internal.row.RowPackets;
import io.skyline.spark.internal.scan.ScannedRows;
import io.skyline.spark.internal.version.SparkShim;
import java.util.Locale;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.StructType;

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
    SparkSession session = sessionOf(input);
    PointReader reader = new PointReader(input.schema(), query);
    MergeSettings settings = SessionSettings.of(session);
    try {
      JavaRDD<InternalRow> rows = input.queryExecution().toRdd().toJavaRDD();
      ScannedRows candidates = ScannedRows.scan(rows, reader, settings.blockBytes());
      Traffic traffic = new Traffic(session.sparkContext());
      JavaRDD<byte[]> packets = new ParallelMerge(candidates, reader, settings, traffic).run();
      Dataset<Row> skyline = toDataFrame(session, packets, input.schema());
      return new SparkRun(
          query.isDistinct() ? FirstRows.of(skyline, query) : skyline, candidates.rows(), traffic);
    } catch (Exception failure) {
      // Spark wraps what a task throws, in a checked exception that Scala does not declare.
      for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
        if (cause instanceof SkylineException own) {
          throw own;
        }
      }
      throw failure;
    }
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

  private static SparkSession sessionOf(Dataset<?> input) {
    if (input.isStreaming()) {
      throw new InvalidQueryException(
          "A streaming DataFrame has no skyline. Query each batch in foreachBatch.");
    }
    return input.sparkSession();
  }

  @SuppressWarnings("unchecked") // An iterator only hands rows out, so it may widen their type.
  private static Dataset<Row> toDataFrame(
      SparkSession session, JavaRDD<byte[]> packets, StructType schema) {
    JavaRDD<? extends InternalRow> rows = packets.flatMap(packet -> new RowPackets(packet, schema));
    return SparkShim.dataFrame(session, ((JavaRDD<InternalRow>) rows).rdd(), schema);
  }
}
