package io.skyline.internal.scan;

/** Takes the candidates that a search has selected, on the calling thread and at most once each. */
@FunctionalInterface
public interface PositionOutput {
  /** Takes a position among the {@link Candidates}, with its number of dominators. */
  void accept(long position, long dominators);

  /** Takes the first {@code count} positions of an array, which have no dominators. */
  default void acceptAll(long[] positions, int count) {
    for (int i = 0; i < count; i++) {
      accept(positions[i], 0);
    }
  }
}
