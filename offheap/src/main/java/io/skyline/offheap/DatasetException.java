package io.skyline.offheap;

import io.skyline.SkylineException;
import org.jspecify.annotations.Nullable;

/**
 * A dataset or its index file cannot be used. The message names the file, the cause and the remedy.
 * Thread-safe.
 */
public final class DatasetException extends SkylineException {
  private static final long serialVersionUID = 1;

  /** What is wrong. Thread-safe. */
  public enum Reason {
    /** The system cannot open or map the file. */
    UNREADABLE,
    /** The file is of some other kind. */
    NOT_A_DATASET,
    /** The file has a later format version than this release reads. */
    TOO_NEW,
    /** The file has lost its end, before or after it was opened. */
    TRUNCATED,
    /** A checksum does not match, or the structure is impossible. */
    CORRUPT,
    /** The index file belongs to other data. */
    STALE_INDEX
  }

  private final Reason reason;

  /** Creates the exception, with the failure behind it if there is one. */
  public DatasetException(Reason reason, String message, @Nullable Throwable cause) {
    super(message, cause);
    this.reason = reason;
  }

  /** Returns what is wrong. */
  public Reason reason() {
    return reason;
  }
}
