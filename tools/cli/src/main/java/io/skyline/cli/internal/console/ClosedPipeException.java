package io.skyline.cli.internal.console;

import java.io.IOException;

/** The reader of standard output has closed it, as {@code head} does. That is not a failure. */
public final class ClosedPipeException extends IOException {
  private static final long serialVersionUID = 1;

  ClosedPipeException(IOException cause) {
    super(cause);
  }
}
