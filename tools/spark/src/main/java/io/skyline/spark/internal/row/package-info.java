/** Reads Spark's internal rows: their types, filters, groups and keys. */
package io.skyline.spark.internal.row;
