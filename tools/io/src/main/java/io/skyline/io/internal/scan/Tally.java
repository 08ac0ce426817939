package io.skyline.io.internal.scan;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What must be told of the rows, dropped or not: missing criteria, and the first text like NA. */
final class Tally {
  final long[] missing;
  final @Nullable String[] markers;

  Tally(int criteria, int columns) {
    missing = new long[criteria];
    markers = new String[columns];
  }

  void clear() {
    Arrays.fill(missing, 0);
    Arrays.fill(markers, null);
  }

  /** Adds the tally of the rows that follow these. */
  void add(Tally later) {
    for (int slot = 0; slot < missing.length; slot++) {
      missing[slot] += later.missing[slot];
    }
    for (int slot = 0; slot < markers.length; slot++) {
      markers[slot] = markers[slot] == null ? later.markers[slot] : markers[slot];
    }
  }
}
