/** Markdown tables, and the sections of the docs that hold them. */
package io.skyline.bench.report;
