/** Runs a skyline query on a Spark DataFrame. Start at {@link io.skyline.spark.SparkSkyline}. */
package io.skyline.spark;
