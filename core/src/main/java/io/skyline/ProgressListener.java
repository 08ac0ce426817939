package io.skyline;

/**
 * Hears how far a long operation has come.
 *
 * <p>Thread safety: it is called only on the thread that started the operation, and often, so it
 * should return quickly.
 */
@FunctionalInterface
public interface ProgressListener {
  /** The listener that ignores everything. */
  ProgressListener NONE =
      new ProgressListener() {
        @Override
        public void update(String phase, long done, long total) {}
      };

  /** Reports that {@code done} of the {@code total} units of a phase are finished. */
  void update(String phase, long done, long total);
}
