/** The footer and the schema of a Parquet file, through parquet-java's Thrift structures. */
package io.skyline.io.internal.parquet.file;
