/** The benchmarks, which {@code bench/run} starts. Nothing in this module is a supported API. */
package io.skyline.bench;
