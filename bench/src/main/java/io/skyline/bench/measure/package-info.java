/** Timing of warm code, and the engine that the benchmarks time. */
package io.skyline.bench.measure;
