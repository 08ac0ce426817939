package io.skyline.internal.runtime;

/** Takes the rows that a stage has selected, on the calling thread and at most once each. */
@FunctionalInterface
public interface RowOutput {
  /** Takes a row of the table, with its layer or its number of dominators. */
  void accept(long rowId, long rank);
}
