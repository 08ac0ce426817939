/** Drops, in one streaming pass, the rows that a few strong sampled rows dominate. */
package io.skyline.internal.prefilter;
