/** Rank bins, packed ranks, bitmap tiles and the loops that intersect them. */
package io.skyline.internal.bitmap;
