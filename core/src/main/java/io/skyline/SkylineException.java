package io.skyline;

import org.jspecify.annotations.Nullable;

/** A failure whose message names the cause and is fit to show to a user. Thread-safe. */
public class SkylineException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates the exception. */
  public SkylineException(String message) {
    super(message);
  }

  /** Creates the exception with the failure behind it. */
  public SkylineException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
