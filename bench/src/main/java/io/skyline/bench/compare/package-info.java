/** The comparison with other programs: its rows, saved results, tables and chart. */
package io.skyline.bench.compare;
