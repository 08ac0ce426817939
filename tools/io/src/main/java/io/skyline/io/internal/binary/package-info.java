/** What the readers of Parquet and NumPy files share: numbers that are not 64-bit doubles. */
package io.skyline.io.internal.binary;
