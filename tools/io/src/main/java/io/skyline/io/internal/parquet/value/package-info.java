/** What the stored values of a Parquet column mean, as cells and as text. */
package io.skyline.io.internal.parquet.value;
