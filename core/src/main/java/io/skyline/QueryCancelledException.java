package io.skyline;

/**
 * A {@link Cancellation}, or an interrupt of an {@linkplain Engine.Builder#interruptible
 * interruptible} engine, stopped the query. The engine stays usable. Thread-safe.
 */
public final class QueryCancelledException extends SkylineException {
  private static final long serialVersionUID = 1;

  /** Creates the exception. */
  public QueryCancelledException() {
    super("The query was cancelled or passed its deadline.");
  }
}
