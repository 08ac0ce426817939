/** The machine under the benchmarks: its files, its processes and what it says about itself. */
package io.skyline.bench.host;
