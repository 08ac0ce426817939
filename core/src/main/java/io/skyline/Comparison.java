package io.skyline;

/** How a filter compares a cell, on the left, with its value. Thread-safe. */
public enum Comparison {
  /** {@code <} */
  LESS,
  /** {@code <=} */
  AT_MOST,
  /** {@code =} */
  EQUAL,
  /** {@code !=} */
  NOT_EQUAL,
  /** {@code >=} */
  AT_LEAST,
  /** {@code >} */
  GREATER
}
