/** Reads a table, under a query, as 64-bit keys where smaller is better. */
package io.skyline.internal.key;
