/** How a table is laid out in a dataset file, written to it and read from it. */
package io.skyline.offheap.internal.dataset;
