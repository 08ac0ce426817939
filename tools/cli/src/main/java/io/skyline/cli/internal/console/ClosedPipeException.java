package io.skyline.cli.internal.console;

import java.io.IOException;

/** The reader of standard output has all that it wants, as {@code head} does. */
public final class ClosedPipeException extends IOException {
  private static final long serialVersionUID = 1;

  ClosedPipeException(IOException cause) {
    super(cause);
  }
}
