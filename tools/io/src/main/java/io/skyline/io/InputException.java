package io.skyline.io;

import io.skyline.SkylineException;
import org.jspecify.annotations.Nullable;

/**
 * An input cannot be read, or could mean two things. The message names the file, the place, the
 * cause and the remedy; an option it names, such as {@code --decimal}, is the {@link ReadOptions}
 * setting of the same name. Thread-safe.
 */
public final class InputException extends SkylineException {
  private static final long serialVersionUID = 1;

  /** Creates the exception. */
  public InputException(String message) {
    super(message);
  }

  /** Creates the exception with the failure behind it. */
  public InputException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
