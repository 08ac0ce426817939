/** Columns that read arrays, buffers and objects. */
package io.skyline.internal.column;
