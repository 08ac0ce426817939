package io.skyline.spark.internal.version;

import org.apache.spark.SparkThrowable;
import org.apache.spark.rdd.RDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.types.StructType;

/** The calls that Spark 3.5 and Spark 4 spell differently, here for Spark 3.5. */
public final class SparkShim {
  private SparkShim() {}

  public static Dataset<Row> dataFrame(
      SparkSession session, RDD<InternalRow> rows, StructType schema) {
    return session.internalCreateDataFrame(rows, schema, false);
  }

  public static Column column(Expression expression) {
    return new Column(expression);
  }

  /** Returns the name of an error, such as {@code MALFORMED_RECORD_IN_PARSING}. */
  public static String conditionOf(SparkThrowable failure) {
    return String.valueOf(failure.getErrorClass());
  }
}
