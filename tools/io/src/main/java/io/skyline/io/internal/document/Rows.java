package io.skyline.io.internal.document;

import java.io.IOException;

/** Walks over the rows of a document's table. Not thread-safe. */
abstract class Rows {
  /** The name of the column with the labels of the rows, as pandas has it. */
  static final String INDEX = "index";

  /** Moves to the start of the next row, once the current one has been written or skipped. */
  abstract boolean next() throws IOException;

  /** Writes the members of the current row. */
  abstract void write(LineWriter line) throws IOException;

  abstract void skip() throws IOException;

  /** Returns the offset of the current row, or {@link FirstLine#NOTHING} if it is scattered. */
  abstract long offset();

  /** Names the current row, as in {@code results[3]}. */
  abstract String name();

  /** Returns the name for the labels, given whether a column has the usual one. */
  static String indexName(boolean isTaken) {
    return isTaken ? INDEX + "_2" : INDEX;
  }
}
