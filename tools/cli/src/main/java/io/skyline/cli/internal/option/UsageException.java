package io.skyline.cli.internal.option;

import io.skyline.SkylineException;

/** The command line asks for something that has no meaning. The exit code is 2. */
public final class UsageException extends SkylineException {
  private static final long serialVersionUID = 1;

  public UsageException(String message) {
    super(message);
  }
}
