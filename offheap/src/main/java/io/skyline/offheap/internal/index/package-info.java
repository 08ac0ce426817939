/** Stored dimensional indexes: their file, and how they are built within a memory budget. */
package io.skyline.offheap.internal.index;
