/** Columns that read the caller's arrays and buffers in place, and can be pointed at others. */
package io.skyline.internal.view;
