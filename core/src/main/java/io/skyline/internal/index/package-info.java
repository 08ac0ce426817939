/** Dimensional indexes and their sort. */
package io.skyline.internal.index;
