package io.skyline.io.internal.json;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The keys that have been found so far, and whether a reader of cells has met others. Thread-safe.
 */
final class KnownKeys {
  final List<String> names;
  private final Set<String> lookUp;
  private volatile boolean hasMetOthers;

  KnownKeys(List<String> names) {
    this.names = names;
    lookUp = new HashSet<>(names);
  }

  /** Hears of the keys of a line. */
  void meet(Set<String> keys) {
    if (!lookUp.containsAll(keys)) {
      hasMetOthers = true;
    }
  }

  boolean hasMetOthers() {
    return hasMetOthers;
  }
}
