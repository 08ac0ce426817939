package io.skyline.spark.internal.job;

import io.skyline.InvalidQueryException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Which files the job reads, and how. */
final class InputOptions {
  @Parameters(paramLabel = "INPUT", description = "A file, folder or glob of Parquet or CSV.")
  private String path = "";

  @Option(
      names = "--input-format",
      paramLabel = "parquet|csv",
      description = "Default: csv if the name ends in .csv or .tsv, else parquet.")
  private @Nullable String format;

  @Option(
      names = "--schema",
      paramLabel = "DDL",
      description = "Such as 'name STRING, price DOUBLE'. Saves a pass over a CSV.")
  private @Nullable String schema;

  @Option(names = "--delimiter", paramLabel = "CHAR", description = "What separates CSV cells.")
  private @Nullable String delimiter;

  @Option(names = "--no-header", description = "The first line of a CSV is data.")
  private boolean noHeader;

  @Option(
      names = "--read-option",
      paramLabel = "KEY=VALUE",
      description = "An option of Spark's reader, such as nullValue=NA.")
  private Map<String, String> readOptions = new LinkedHashMap<>();

  Dataset<Row> read(SparkSession session) {
    DataFrameReader reader = session.read();
    reader = isDelimited() ? delimited(reader) : reader.format("parquet");
    if (schema != null) {
      reader = reader.schema(schema);
    }
    return reader.options(readOptions).load(path);
  }

  String path() {
    return path;
  }

  boolean infersTypes() {
    return isDelimited() && schema == null;
  }

  private boolean isDelimited() {
    if (format == null) {
      return hasExtension("csv") || hasExtension("tsv");
    }
    return switch (format.toLowerCase(Locale.ROOT)) {
      case "csv" -> true;
      case "parquet" -> false;
      default ->
          throw new InvalidQueryException(
              "--input-format is parquet or csv, not '" + format + "'.");
    };
  }

  /** By default Spark would turn a malformed line into nulls, and misread a doubled quote. */
  private DataFrameReader delimited(DataFrameReader reader) {
    String usual = hasExtension("tsv") ? "\t" : ",";
    return reader
        .format("csv")
        .option("header", !noHeader)
        .option("inferSchema", schema == null)
        .option("enforceSchema", false)
        .option("mode", "FAILFAST")
        .option("timeZone", "UTC")
        .option("escape", "\"")
        .option("sep", delimiter != null ? delimiter : usual);
  }

  private boolean hasExtension(String extension) {
    return path.matches("(?is).*\\." + extension + "(\\.(gz|bz2|zst))?/*");
  }
}
