/** Starts the benchmark of the Spark module. */
package io.skyline.bench.spark;
