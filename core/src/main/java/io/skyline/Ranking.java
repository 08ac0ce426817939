package io.skyline;

/** Which rows a {@link Query} returns, and what {@link RowSet#rank} means. Thread-safe. */
public enum Ranking {
  /** The undominated rows. Their rank is 0. */
  SKYLINE,
  /** Successive skylines. The rank is the layer, from 1. */
  LAYERS,
  /** The rows with few dominators. The rank is their number. */
  SKYBAND,
  /** A fixed number of rows per group. The rank is the layer, from 1. */
  TOP,
  /** The skyline rows with the lowest {@link Score}. The rank is the place in the group, from 1. */
  BEST
}
