/** Reads a {@code .sky} dataset as one more input format. */
package io.skyline.io.internal.dataset;
