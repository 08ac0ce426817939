/**
 * Work that outgrows the Java heap: {@link io.skyline.offheap.OffHeap} supplies native memory that
 * spills to mapped files, and a {@link io.skyline.offheap.Dataset} is a mapped table with stored
 * indexes.
 */
package io.skyline.offheap;
