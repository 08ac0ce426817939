package io.skyline.spark.internal.scan;

import io.skyline.internal.key.Keys;
import io.skyline.spark.internal.point.KeyLayout;
import io.skyline.spark.internal.point.Point;
import io.skyline.spark.internal.point.PointSet;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The pruners of one group as bitmaps: for each criterion and bin, those that are no worse than the
 * bin's floor. Their intersection tries all the pruners on a point at once. Immutable.
 */
final class Sieve implements Serializable {
  static final int MOST_PRUNERS = 256;

  private static final long serialVersionUID = 1;
  private static final int BITMAP_WORDS = MOST_PRUNERS / Long.SIZE;

  private final KeyLayout layout;
  private final long[] words;
  private final int first;
  private final int end;
  private final long[] strongest;
  private final Scale[] scales;
  private final long[][] bitmaps;

  /** Takes the points from {@code first} up to {@code end}, of which there is at least one. */
  Sieve(PointSet pruners, int first, int end) {
    this.layout = pruners.layout();
    this.words = pruners.words();
    this.first = first;
    this.end = end;
    strongest = new long[layout.criteria()];
    Arrays.setAll(strongest, criterion -> pruners.word(first, criterion));
    scales = new Scale[layout.criteria()];
    bitmaps = new long[layout.criteria()][];
    for (int criterion = 0; criterion < scales.length; criterion++) {
      long[] keys = keys(pruners, criterion);
      scales[criterion] = new Scale(keys);
      bitmaps[criterion] = bitmaps(keys, scales[criterion]);
    }
  }

  /** Returns true only if a pruner dominates the point. It may miss one that barely does. */
  boolean prunes(Point point) {
    return losesEverywhereToStrongest(point.words()) || isHit(point.words());
  }

  /** On easy data this settles most rows, for a fraction of the work of the bitmaps. */
  private boolean losesEverywhereToStrongest(long[] keys) {
    long signs = -1;
    for (int criterion = 0; criterion < strongest.length; criterion++) {
      signs &= Keys.signOfLess(strongest[criterion], keys[criterion]);
    }
    return signs < 0;
  }

  private boolean isHit(long[] keys) {
    long left0 = -1;
    long left1 = -1;
    long left2 = -1;
    long left3 = -1;
    for (int criterion = 0; criterion < scales.length; criterion++) {
      long[] bits = bitmaps[criterion];
      int at = scales[criterion].binOf(keys[criterion]) * BITMAP_WORDS;
      left0 &= bits[at];
      left1 &= bits[at + 1];
      left2 &= bits[at + 2];
      left3 &= bits[at + 3];
    }
    int word = left0 != 0 ? 0 : left1 != 0 ? 1 : left2 != 0 ? 2 : 3;
    long hits = left0 != 0 ? left0 : left1 != 0 ? left1 : left2 != 0 ? left2 : left3;
    int pruner = first + word * Long.SIZE + Long.numberOfTrailingZeros(hits);
    // The bitmaps see neither fine words nor whether the point equals the pruner.
    return hits != 0 && layout.dominates(words, pruner * layout.width(), keys, 0);
  }

  /** Marks the pruners that a candidate is at least as good as. */
  void confirm(Point candidate, BitSet confirmed) {
    int index = confirmed.nextClearBit(first);
    for (; index < end; index = confirmed.nextClearBit(index + 1)) {
      if (layout.covers(candidate.words(), 0, words, index * layout.width())) {
        confirmed.set(index);
      }
    }
  }

  private long[] keys(PointSet pruners, int criterion) {
    long[] keys = new long[end - first];
    Arrays.setAll(keys, pruner -> pruners.word(first + pruner, criterion));
    return keys;
  }

  private static long[] bitmaps(long[] keys, Scale scale) {
    long[] bits = new long[scale.bins() * BITMAP_WORDS];
    for (int bin = 1; bin < scale.bins(); bin++) {
      for (int pruner = 0; pruner < keys.length; pruner++) {
        if (keys[pruner] <= scale.floor(bin)) {
          bits[bin * BITMAP_WORDS + pruner / Long.SIZE] |= 1L << pruner;
        }
      }
    }
    return bits;
  }
}
