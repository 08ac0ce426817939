package io.skyline;

/** The query contradicts itself or does not fit the table. Thread-safe. */
public final class InvalidQueryException extends SkylineException {
  private static final long serialVersionUID = 1;

  /** Creates the exception. */
  public InvalidQueryException(String message) {
    super(message);
  }
}
