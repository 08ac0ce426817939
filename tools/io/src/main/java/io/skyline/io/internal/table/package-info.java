/**
 * The contract of a format, {@code Format} and {@code TableSource}, and the passes over any source.
 *
 * <p>A source cuts its rows into {@code Slices}. The {@code Pipeline} has each slice fill a {@code
 * Batch} on any thread, and commits the batches in order on the caller's. A {@code Pass} says what
 * to keep of them. Every row has an id, which counts rows, and a place, by which its source finds
 * it again. A pass notes the places of only a few rows:
 *
 * <pre>
 * id   place   noted
 * 0    6       yes     the first row of a batch
 * 1    14
 * 2    21      yes     a row that the pass kept
 * 3    30
 * 4    37
 * </pre>
 *
 * <p>The {@code RowLocator} then finds row 4 as "two rows after place 21".
 */
@NullMarked
package io.skyline.io.internal.table;

import org.jspecify.annotations.NullMarked;
