/**
 * What the text formats share. {@code Encodings} presents any input as a {@code Text}: UTF-8 that
 * can be read at any offset. A format supplies a {@code RowCursor} over it, and {@code TextSource}
 * does the rest: it fills batches on all cores, and finds rows again by their offsets.
 *
 * <p>{@code TextSlices} cuts the text into slices of equal size. A thread cannot know whether its
 * slice starts inside quotes, so it guesses where its first row starts. With slices of 12 bytes:
 *
 * <pre>
 * offset  line
 *    0    a,1       slice 0: rows that start before 12
 *    4    b,2
 *    8    "ccc
 *   13    c",3      slice 1: its thread may guess that a row starts at 13
 *   18    d,4
 *   22    e,5
 * </pre>
 *
 * <p>The rows of slice 0 end at 18, not at 13. So the guessed batch is dropped, and slice 1 is
 * parsed again from 18. A wrong guess costs time, but never changes a row.
 */
package io.skyline.io.internal.text;
