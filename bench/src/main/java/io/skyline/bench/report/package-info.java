/** Markdown tables, and the sections of the performance page that hold them. */
package io.skyline.bench.report;
