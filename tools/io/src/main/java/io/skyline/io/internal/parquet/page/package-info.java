/**
 * Decodes the pages of a Parquet column into stores, in batches.
 *
 * <p>parquet-java's own decoders are not used, because they allocate whatever a damaged page claims
 * to hold. The tests read what it and DuckDB write.
 */
package io.skyline.io.internal.parquet.page;
