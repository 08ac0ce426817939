package io.skyline.io.internal.text;

/**
 * A fault at a byte offset. Turning the offset into a line takes a pass over the file, so that is
 * left until the fault is known to be real and not the product of a wrong guess.
 */
public final class MalformedTextException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final long offset;

  public MalformedTextException(long offset, String problem) {
    super(problem, null, false, false);
    this.offset = offset;
  }

  public long offset() {
    return offset;
  }
}
