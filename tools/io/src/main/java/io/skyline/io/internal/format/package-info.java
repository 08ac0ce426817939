/**
 * The list of formats, and the refusals of those that are not read. No format depends on it.
 *
 * <p>To add a format, write a package with a {@code Format} and a {@code TableSource}, and list it
 * in {@code Formats}. A format of lines extends {@code TextSource}, and one with types extends
 * {@code TypedSource}. Each package uses only those in the rows below its own:
 *
 * <pre>
 * write
 * files
 * format, scan
 * workbook, document
 * delimited, json, markdown, parquet, npy, dataset
 * text, typed
 * table
 * value
 * archive, unit
 * source, store
 * terminal
 * </pre>
 */
package io.skyline.io.internal.format;
