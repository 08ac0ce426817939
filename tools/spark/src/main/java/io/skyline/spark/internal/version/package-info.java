/**
 * What depends on the release of Spark. {@code SparkShim} and {@code BuiltFor} exist twice, in
 * {@code src/spark4} and in {@code tools/spark-3.5}. All other code must compile against both
 * Sparks and both Scalas.
 */
package io.skyline.spark.internal.version;
