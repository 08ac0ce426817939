package io.skyline.internal.runtime;

/** Takes what a stage has selected, on the calling thread and at most once each. */
@FunctionalInterface
public interface Output {
  /**
   * Takes one selected row.
   *
   * @param row a row id or a candidate's position, as the stage says
   * @param rank its layer or number of dominators
   */
  void accept(long row, long rank);
}
