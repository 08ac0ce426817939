package io.skyline.internal.scan;

import io.skyline.internal.key.KeyBatch;

/** A stage of a scan that drops rows. Several workers may be in it at once. */
@FunctionalInterface
public interface Sieve {
  /** Reads a batch, and unpicks the rows that take no part or that it drops. It may move keys. */
  void readAndSift(int worker, KeyBatch batch);
}
