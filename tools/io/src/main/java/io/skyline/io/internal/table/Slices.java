package io.skyline.io.internal.table;

import org.jspecify.annotations.Nullable;

/** The rows of one pass, cut into runs that threads can read side by side. */
public interface Slices<B> {
  /** Returns the next slice, or null after the last. One thread at a time calls it. */
  @Nullable Slice<B> next();

  /** Returns whether a thread may be stuck on a pipe, and uses nothing that closing would free. */
  default boolean mayWaitForever() {
    return false;
  }

  /** One run of rows, which fills batches of type {@code B}. */
  interface Slice<B> {
    /** Does what can be done before the earlier slices are known, on any thread. It is optional. */
    void readAhead(B batch);

    /** Makes the same batch hold the next rows, or returns false. It is called in input order. */
    boolean next(B batch);
  }
}
