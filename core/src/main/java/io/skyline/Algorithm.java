package io.skyline;

/** How an {@link Engine} searches. Every algorithm returns the same rows. Thread-safe. */
public enum Algorithm {
  /** SDI-RS tuned with a prefilter, lazy indexes, bitmap windows and threads. */
  AUTO,
  /** The paper's SDI-RS with breadth-first dimension switching. */
  SDI_BFS,
  /** The paper's SDI-RS with depth-first dimension switching. */
  SDI_DFS,
  /** Block nested loops, a baseline. */
  BNL,
  /** Sort-first skyline by volume, a baseline. */
  SFS,
  /** Sort and limit by the maximum coordinate, a baseline. */
  SALSA
}
