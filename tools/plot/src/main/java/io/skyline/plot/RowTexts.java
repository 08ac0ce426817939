package io.skyline.plot;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Supplies the whole rows that a plot shows as text, when the table holds only some columns.
 *
 * <p>Thread safety: it is called from the thread that writes the plot.
 */
@FunctionalInterface
public interface RowTexts {
  /**
   * Passes the cells of each of {@code rows}, which ascend without repeats, to {@code receiver} in
   * that order. It is called at most once for a picture, with at most a few tens of thousands of
   * rows.
   *
   * @throws IOException if the rows cannot be read
   */
  void read(long[] rows, Receiver receiver) throws IOException;

  /** Takes one row after another. Not thread-safe. */
  @FunctionalInterface
  interface Receiver {
    /** Takes the cells of the next row, null where missing. The array may be reused afterwards. */
    void accept(@Nullable String[] cells);
  }
}
