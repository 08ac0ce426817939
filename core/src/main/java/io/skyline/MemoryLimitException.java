package io.skyline;

/** The work needs more memory than its limit, or the machine, allows. Thread-safe. */
public final class MemoryLimitException extends SkylineException {
  private static final long serialVersionUID = 1;

  /** Creates the exception. */
  public MemoryLimitException(String message) {
    super(message);
  }
}
