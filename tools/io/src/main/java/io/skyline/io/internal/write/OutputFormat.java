package io.skyline.io.internal.write;

/** The forms in which a {@link RowWriter} writes rows. More may be added. Thread-safe. */
public enum OutputFormat {
  /** The input's own delimiter, quotes and line end, or its JSON; CSV for a binary input. */
  AS_INPUT,
  /** Comma-separated cells as typed, quoted where needed. */
  CSV,
  /** Tab-separated cells as typed, quoted as in CSV. */
  TSV,
  /** One JSON object a line. Values have the type that fits their whole column. */
  JSON_LINES,
  /** One JSON array of such objects. */
  JSON,
  /** A Markdown table, in which no cell becomes markup. */
  MARKDOWN,
  /** Apache Parquet. Values have the type that fits their whole column. */
  PARQUET,
  /** Aligned columns for people, with control characters escaped. */
  TABLE
}
