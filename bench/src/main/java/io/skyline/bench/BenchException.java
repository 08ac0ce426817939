package io.skyline.bench;

/** A failure that the person running a benchmark can mend. It prints without a stack trace. */
public final class BenchException extends RuntimeException {
  public BenchException(String message) {
    super(message);
  }

  public BenchException(String message, Throwable cause) {
    super(message, cause);
  }
}
