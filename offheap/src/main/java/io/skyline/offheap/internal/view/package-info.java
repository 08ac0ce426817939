/** Reads packed records in the caller's Agrona and Chronicle buffers. */
package io.skyline.offheap.internal.view;
