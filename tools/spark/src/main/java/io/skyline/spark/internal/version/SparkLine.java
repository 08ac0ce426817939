package io.skyline.spark.internal.version;

/** The releases of Spark that one jar serves. */
enum SparkLine {
  SPARK_3_5,
  SPARK_4
}
