/** Synthetic data for trying and measuring skyline queries. */
package io.skyline.io.internal.generate;
