/**
 * Files to and from tables. {@link io.skyline.io.TableFile} reads every supported format.
 *
 * <pre>{@code
 * try (TableFile file = TableFile.open(Path.of("hotels.csv"), ReadOptions.defaults())) {
 *   Table table = file.loadAll();
 * }
 * }</pre>
 */
package io.skyline.io;
