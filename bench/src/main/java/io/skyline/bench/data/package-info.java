/** The generated workloads, as arrays, as files and as tables in native memory. */
package io.skyline.bench.data;
