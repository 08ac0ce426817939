/**
 * Synthetic data for trying and measuring skyline queries. Shared with the command line, the
 * benchmarks and the Spark module's tests.
 */
package io.skyline.io.internal.generate;
