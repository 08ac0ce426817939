/** A front that loses rows: sliding windows, replacements and removals. */
package io.skyline.bench.dynamic;
