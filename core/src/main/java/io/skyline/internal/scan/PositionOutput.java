package io.skyline.internal.scan;

/** Takes the candidates that a search has selected, on the calling thread and at most once each. */
@FunctionalInterface
public interface PositionOutput {
  /** Takes a position among the {@link Candidates}, with its number of dominators. */
  void accept(long position, long dominators);
}
