/**
 * Reads Apache Parquet as a table. Its classes load only when a Parquet file is met.
 *
 * <p>A column's schema is a tree, and only its <em>leaves</em> have values. The rows are divided
 * into <em>row groups</em>. One leaf of one group is a <em>chunk</em>, which is a run of compressed
 * <em>pages</em>. The package {@code file} finds the chunks, {@code page} decodes them, and {@code
 * value} says what the values mean.
 *
 * <p>Each value or null takes a <em>slot</em> with two levels. The definition level counts the
 * optional or repeated fields that are present above it, itself included. The repetition level is 0
 * where a row starts. Five rows of an optional list of optional integers take six slots:
 *
 * <pre>
 * row      value  definition  repetition
 * [7, 8]   7      3           0
 *          8      3           1
 * [null]          2           0
 * []              1           0
 * null            0           0
 * [9]      9      3           0
 * </pre>
 */
package io.skyline.io.internal.parquet;
