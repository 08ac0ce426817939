/** Writes chosen rows as Parquet, one page at a time. */
package io.skyline.io.internal.parquet.write;
