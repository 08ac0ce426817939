/** Reads NumPy {@code .npy} files in place, through a memory mapping. */
package io.skyline.io.internal.npy;
