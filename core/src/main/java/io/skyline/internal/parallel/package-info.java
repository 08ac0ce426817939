/** Spreads a loop over threads, and stops it on request. */
package io.skyline.internal.parallel;
