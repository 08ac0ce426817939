package io.skyline.io;

/** The kinds of file that {@link TableFile} reads. More may be added. Thread-safe. */
public enum InputFormat {
  /** CSV and its relatives, plain or compressed. */
  DELIMITED,
  /** One JSON object a line, plain or compressed. */
  JSON_LINES,
  /** Apache Parquet. */
  PARQUET,
  /** A NumPy {@code .npy} array. */
  NPY,
  /** A {@code .sky} dataset. */
  DATASET,

  /** An Excel {@code .xlsx} workbook. */
  WORKBOOK,
  /** One JSON document that holds the rows. */
  JSON,
  /** A Markdown table. */
  MARKDOWN,
  /** Several files, of more than one of the formats above. */
  MIXED
}
