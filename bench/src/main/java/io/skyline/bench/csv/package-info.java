/** The CSV reader against DuckDB and FastCSV. */
package io.skyline.bench.csv;
