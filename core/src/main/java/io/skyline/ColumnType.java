package io.skyline;

/** What the 64-bit cells of a {@link Column} hold. Thread-safe. */
public enum ColumnType {
  /** The bits of a {@code double}. NaN is a missing value. */
  DOUBLE,
  /** A signed integer. */
  LONG,
  /** 0 for false and 1 for true. */
  BOOLEAN,
  /** Days since 1970-01-01. */
  DATE,
  /** Microseconds since 1970-01-01T00:00:00Z. */
  INSTANT_MICROS,
  /** Nanoseconds since 1970-01-01T00:00:00Z. */
  INSTANT_NANOS,
  /** No cells: the values come from {@link Column#text}. */
  TEXT
}
