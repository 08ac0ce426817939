/** The readers and writers of files, against DuckDB and FastCSV. */
package io.skyline.bench.formats;
