package io.skyline.internal.scan;

import io.skyline.internal.key.KeyBatch;

/** A stage of a scan that drops rows. Several workers may be in it at once. */
@FunctionalInterface
public interface Sieve {
  /**
   * Narrows the picks of a batch that was read, but whose keys are not finished. It may change
   * them.
   */
  void sift(int worker, KeyBatch batch);
}
