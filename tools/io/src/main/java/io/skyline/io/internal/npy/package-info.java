/**
 * Reads NumPy {@code .npy} files in place, through a memory mapping. {@code NpyHeader} reads the
 * dtype and the shape, and {@code ArrayLayout} turns them into a start and a stride for each
 * column. In an array of 5 rows and 3 doubles, the second column starts 8 bytes into the data with
 * a stride of 24. In Fortran order it starts at 40, with a stride of 8.
 */
package io.skyline.io.internal.npy;
