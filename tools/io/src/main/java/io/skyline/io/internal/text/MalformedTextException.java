package io.skyline.io.internal.text;

/**
 * A fault at a byte offset. Turning the offset into a line takes a pass over the file, so that is
 * left until the fault is known to be real and not the product of a wrong guess.
 */
public final class MalformedTextException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final long offset;

  private final boolean isPastLimit;

  public MalformedTextException(long offset, String problem) {
    this(offset, problem, false);
  }

  private MalformedTextException(long offset, String problem, boolean isPastLimit) {
    super(problem, null, false, false);
    this.offset = offset;
    this.isPastLimit = isPastLimit;
  }

  /** Returns the fault of a row that is too large to read. */
  public static MalformedTextException pastLimit(long offset, String problem) {
    return new MalformedTextException(offset, problem, true);
  }

  boolean isPastLimit() {
    return isPastLimit;
  }

  public long offset() {
    return offset;
  }
}
