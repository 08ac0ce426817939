/** Rank bins, bitmap tiles and the loops that intersect them. */
package io.skyline.internal.kernel;
