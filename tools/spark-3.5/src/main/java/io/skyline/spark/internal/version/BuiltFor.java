package io.skyline.spark.internal.version;

/** Apart from {@link SparkShim}, which the wrong Spark could not load. */
final class BuiltFor {
  static final SparkLine LINE = SparkLine.SPARK_3_5;

  private BuiltFor() {}
}
