package io.skyline.internal.column;

/** The bounds check for equally spaced runs of an array or a buffer. */
public final class Extent {
  private Extent() {}

  /** Returns the position after the last run, having checked that it is at most the limit. */
  public static long check(long limit, long offset, int stride, long runs, int runLength) {
    if (runs < 0 || runLength < 0) {
      throw new IllegalArgumentException(
          "The row count is negative: " + Math.min(runs, runLength) + ".");
    }
    if (offset < 0) {
      throw new IllegalArgumentException("The offset is negative: " + offset + ".");
    }
    if (stride < runLength) {
      throw new IllegalArgumentException(
          "The stride is %d, but must be at least %d.".formatted(stride, runLength));
    }
    boolean empty = runs == 0 || runLength == 0;
    // Dividing the room, where multiplying the stride could overflow.
    long room = limit - offset - (empty ? 0 : runLength);
    if (offset > limit || room < 0 || (!empty && runs - 1 > room / stride)) {
      throw new IndexOutOfBoundsException(
          "%d runs of %d, from offset %d with stride %d, pass the end of the data at %d."
              .formatted(runs, runLength, offset, stride, limit));
    }
    return empty ? offset : offset + (runs - 1) * stride + runLength;
  }
}
