package io.skyline.io.internal.table;

import io.skyline.Filter;
import io.skyline.ProgressListener;
import io.skyline.io.ColumnRequest;
import java.util.List;

/**
 * What one pass wants of a source.
 *
 * @param requests the columns, each for the cells at the same index of a {@link Batch}
 * @param filters tests that every wanted row passes; a source may merely count rows that fail one
 * @param isSample whether the pass ends after a few rows, so that rows that are merely counted are
 *     of no use
 * @param phase what to call the pass when reporting progress
 */
public record Reading(
    List<ColumnRequest> requests,
    List<ColumnFilter> filters,
    boolean isSample,
    String phase,
    ProgressListener progress) {
  /** A filter on the column at a position. A text as its value is read as the cells are. */
  public record ColumnFilter(ColumnRequest column, Filter filter) {}
}
