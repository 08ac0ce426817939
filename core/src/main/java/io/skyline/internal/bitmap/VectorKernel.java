package io.skyline.internal.bitmap;

import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel on the Vector API. A bitmap is eight vectors, which stay in registers. It is one
 * method because a vector that crosses a call the JIT did not inline is allocated on the heap.
 */
final class VectorKernel implements BitmapKernel {
  /** A test sets the property to run a width that the processor lacks, which Java emulates. */
  private static final int BITS =
      Integer.getInteger("skyline.test.vectorBits", LongVector.SPECIES_PREFERRED.vectorBitSize());

  private static final VectorSpecies<Long> SPECIES =
      VectorSpecies.of(long.class, VectorShape.forBitSize(BITS));
  private static final int LANES = SPECIES.length();
  private static final int TILE_WORDS = 8 * LANES;

  VectorKernel() {
    if (LANES < 2) {
      throw new UnsupportedOperationException("this processor has no 128-bit vectors");
    }
  }

  @Override
  public int tileWords() {
    return TILE_WORDS;
  }

  @Override
  public boolean intersect(
      long[] bits, long[] numbers, int at, int leading, int total, long[] hits) {
    LongVector left0 = LongVector.broadcast(SPECIES, -1L);
    LongVector left1 = left0;
    LongVector left2 = left0;
    LongVector left3 = left0;
    LongVector left4 = left0;
    LongVector left5 = left0;
    LongVector left6 = left0;
    LongVector left7 = left0;
    for (int applied = 1; applied <= total; applied++) {
      int from = BitmapKernel.numberAt(numbers, at, applied - 1) * TILE_WORDS;
      left0 = LongVector.fromArray(SPECIES, bits, from).and(left0);
      left1 = LongVector.fromArray(SPECIES, bits, from + LANES).and(left1);
      left2 = LongVector.fromArray(SPECIES, bits, from + 2 * LANES).and(left2);
      left3 = LongVector.fromArray(SPECIES, bits, from + 3 * LANES).and(left3);
      left4 = LongVector.fromArray(SPECIES, bits, from + 4 * LANES).and(left4);
      left5 = LongVector.fromArray(SPECIES, bits, from + 5 * LANES).and(left5);
      left6 = LongVector.fromArray(SPECIES, bits, from + 6 * LANES).and(left6);
      left7 = LongVector.fromArray(SPECIES, bits, from + 7 * LANES).and(left7);
      if (applied >= leading) {
        LongVector any =
            left0.or(left1).or(left2.or(left3)).or(left4.or(left5).or(left6.or(left7)));
        if (!any.compare(VectorOperators.NE, 0).anyTrue()) {
          return false;
        }
      }
    }
    left0.intoArray(hits, 0);
    left1.intoArray(hits, LANES);
    left2.intoArray(hits, 2 * LANES);
    left3.intoArray(hits, 3 * LANES);
    left4.intoArray(hits, 4 * LANES);
    left5.intoArray(hits, 5 * LANES);
    left6.intoArray(hits, 6 * LANES);
    left7.intoArray(hits, 7 * LANES);
    return true;
  }
}
