/**
 * Writes chosen rows of a {@code TableFile} in an output format. It is a user of that class, and
 * nothing that reads depends on it. Shared with the command line and the benchmarks.
 */
package io.skyline.io.internal.write;
