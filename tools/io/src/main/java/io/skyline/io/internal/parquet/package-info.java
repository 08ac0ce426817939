/** Reads Apache Parquet as a table. Its classes load only when a Parquet file is met. */
package io.skyline.io.internal.parquet;
