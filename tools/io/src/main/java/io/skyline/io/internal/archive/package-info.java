/**
 * Compressions and zip archives. Each gives the bytes that it holds, and fails unless its data ends
 * exactly where it should, so that damage never passes for a shorter table. The limits on expansion
 * are applied by {@code InputBytes.unpacked}.
 *
 * <p>Each library has a class of its own here, so that it loads only when its format is met.
 */
package io.skyline.io.internal.archive;
